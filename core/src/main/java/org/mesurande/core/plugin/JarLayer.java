package org.mesurande.core.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.Plugin;

/**
 * Gives one jar a module layer of its own, in which its packages are open to core and to the validator. A plain jar
 * becomes an open module. The JDK's automatic modules would not do: they take their name from the file's, and fail
 * whole for one missing provider.
 */
final class JarLayer {
    private static final String PLAIN_MODULE = "outside.plugin";

    private final Path file;
    private final JarFile jar;

    JarLayer(Path file, JarFile jar) {
        this.file = file;
        this.jar = jar;
    }

    /** Returns the packages that hold classes, but for a copy of the API that the author's build may have put in. */
    Set<String> packages() {
        Set<String> packages = new HashSet<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            String path = entry.getName();
            boolean shared = path.startsWith("org/mesurande/api/") || path.startsWith("jakarta/validation/");
            if (path.endsWith(".class") && !path.contains("-") && !shared) {
                packages.add(
                        path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.'));
            }
        }
        return packages;
    }

    ClassLoader define(@Nullable ModuleDescriptor declared) throws IOException {
        ClassLoader parent = JarLayer.class.getClassLoader();
        Module api = Plugin.class.getModule();
        // On the class path there is no module of the API for a declared module to require.
        ModuleDescriptor descriptor = api.isNamed() ? declared : null;
        boolean plain = descriptor == null;
        if (descriptor == null) {
            Set<String> packages = packages();
            if (packages.contains("")) {
                // No module can hold a class that has no package.
                return new URLClassLoader(new URL[] {file.toUri().toURL()}, parent);
            }
            descriptor = ModuleDescriptor.newOpenModule(PLAIN_MODULE)
                    .packages(packages)
                    .build();
        }
        ModuleLayer host = Objects.requireNonNullElse(JarLayer.class.getModule().getLayer(), ModuleLayer.boot());
        Configuration configuration =
                host.configuration().resolve(new Finder(descriptor), ModuleFinder.of(), Set.of(descriptor.name()));
        ModuleLayer.Controller controller =
                ModuleLayer.defineModulesWithOneLoader(configuration, List.of(host), parent);
        Module module = controller.layer().findModule(descriptor.name()).orElseThrow();
        if (plain) {
            controller.addReads(module, api);
            for (Module other : host.modules()) {
                controller.addReads(module, other);
            }
        } else {
            Module validator = host.findModule("org.hibernate.validator").orElse(parent.getUnnamedModule());
            for (String name : descriptor.packages()) {
                controller.addOpens(module, name, JarLayer.class.getModule()).addOpens(module, name, validator);
            }
        }
        return controller.layer().findLoader(descriptor.name());
    }

    /** Finds the jar's module, and no other. */
    private final class Finder extends ModuleReference implements ModuleFinder {
        Finder(ModuleDescriptor descriptor) {
            super(descriptor, file.toUri());
        }

        @Override
        public Optional<ModuleReference> find(String name) {
            return name.equals(descriptor().name()) ? Optional.of(this) : Optional.empty();
        }

        @Override
        public Set<ModuleReference> findAll() {
            return Set.of(this);
        }

        @Override
        public ModuleReader open() {
            return new Entries();
        }
    }

    /** Reads from the jar that is already open. */
    private final class Entries implements ModuleReader {
        @Override
        public Optional<URI> find(String name) throws IOException {
            JarEntry entry = jar.getJarEntry(name);
            if (entry == null) {
                return Optional.empty();
            }
            try {
                String path = new URI(null, null, "/" + entry.getRealName(), null).toASCIIString();
                return Optional.of(new URI("jar:" + file.toUri().toString().replace("!", "%21") + "!" + path));
            } catch (URISyntaxException e) {
                throw new IOException(e);
            }
        }

        @Override
        public Optional<InputStream> open(String name) throws IOException {
            ZipEntry entry = jar.getEntry(name);
            return entry == null ? Optional.empty() : Optional.of(jar.getInputStream(entry));
        }

        @Override
        public Stream<String> list() {
            return jar.versionedStream().map(JarEntry::getName);
        }

        @Override
        public void close() {}
    }
}
