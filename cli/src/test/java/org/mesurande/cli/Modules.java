package org.mesurande.cli;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;

/** The six modules, as this build has compiled them. */
final class Modules {
    static final List<String> NAMES = List.of("api", "core", "rounding-plugins", "instrument-plugins", "cli", "web");

    private Modules() {}

    static Path classes(String module) {
        return Launcher.ROOT
                .resolve(module)
                .resolve(System.getProperty("build.folder", "target"))
                .resolve("classes");
    }

    static ModuleDescriptor descriptor(String module) {
        return ModuleFinder.of(classes(module)).findAll().iterator().next().descriptor();
    }
}
