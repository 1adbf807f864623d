package org.mesurande.core.plugin;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mesurande.api.Messages;

/** Finds the jars and convention files of some folders. It uses {@link File}, which the JVM has loaded already. */
public final class PluginFiles {
    private static final Messages MESSAGES = Messages.of(PluginFiles.class);

    private PluginFiles() {}

    /** Returns each file once, however many times it is named or linked to. A place may be a file itself. */
    public static List<Path> in(List<Path> places) {
        List<Path> files = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Path place : places) {
            for (File file : in(place.toFile())) {
                if (seen.add(identity(file))) {
                    files.add(file.toPath());
                }
            }
        }
        return files;
    }

    /** Returns what all the names of one file have in common. */
    static String identity(File file) {
        try {
            return file.getCanonicalPath();
        } catch (IOException e) {
            return file.getAbsolutePath();
        }
    }

    static boolean isJar(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private static List<File> in(File place) {
        if (place.isFile() && isPlugin(place.getName())) {
            return List.of(place);
        }
        String[] names = place.list();
        if (names == null) {
            throw MESSAGES.error(
                    place.isDirectory() ? "folder.unreadable" : place.exists() ? "folder.other-file" : "folder.missing",
                    place);
        }
        Arrays.sort(names);
        List<File> files = new ArrayList<>();
        for (String name : names) {
            // Editors and file managers leave hidden copies; Maven leaves jars of sources and of documentation.
            boolean stray = name.startsWith(".") || name.endsWith("-sources.jar") || name.endsWith("-javadoc.jar");
            if (isPlugin(name) && !stray) {
                files.add(new File(place, name));
            }
        }
        return files;
    }

    private static boolean isPlugin(String name) {
        return isJar(name) || isConvention(name);
    }

    public static boolean isConvention(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        return lowerCase.endsWith(".yaml") || lowerCase.endsWith(".yml");
    }
}
