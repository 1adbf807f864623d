package org.mesurande.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every message exists in both languages, and every key that the code spells out exists. */
class BundlesTest {
    private static final Pattern KEY =
            Pattern.compile("MESSAGES(?:\\s*\\.(get|error|warning)\\(|,)\\s*\"([\\w.-]*\\w)\"\\s*[,)]");

    static List<Path> englishBundles() throws IOException {
        List<Path> bundles = new ArrayList<>();
        for (String module : Modules.NAMES) {
            try (Stream<Path> files = Files.walk(Launcher.ROOT.resolve(module + "/src/main/resources"))) {
                files.filter(file -> file.toString().endsWith("_en.properties")).forEach(bundles::add);
            }
        }
        return bundles;
    }

    private static Properties read(Path file) throws IOException {
        Properties properties = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            properties.load(reader);
        }
        return properties;
    }

    private static Set<String> arguments(String text) {
        return Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @MethodSource("englishBundles")
    void frenchHasTheSameKeysAndNoArgumentOfItsOwn(Path file) throws IOException {
        Properties english = read(file);
        Properties french = read(Path.of(file.toString().replace("_en.properties", "_fr.properties")));
        assertEquals(new TreeSet<>(english.keySet()), new TreeSet<>(french.keySet()));
        for (String key : english.stringPropertyNames()) {
            assertFalse(french.getProperty(key).isBlank(), key);
            assertTrue(arguments(english.getProperty(key)).containsAll(arguments(french.getProperty(key))), key);
        }
    }

    @ParameterizedTest
    @MethodSource("englishBundles")
    void theKeysOfThePackageExist(Path file) throws IOException {
        String name = file.getFileName().toString().replace("_en.properties", "");
        Path sources = Path.of(file.toString().replaceAll("resources.*", "java"), name.replace('.', '/'));
        Properties english = read(file);
        try (Stream<Path> files = Files.isDirectory(sources) ? Files.list(sources) : Stream.empty()) {
            for (Path source : files.filter(Files::isRegularFile).toList()) {
                for (MatchResult use :
                        KEY.matcher(Files.readString(source)).results().toList()) {
                    String key = ("warning".equals(use.group(1)) ? "warning." : "") + use.group(2);
                    assertTrue(english.containsKey(key), source + ": " + key);
                }
            }
        }
    }
}
