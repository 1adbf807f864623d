package org.mesurande.cli.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesurande.cli.InProcess;
import org.mesurande.cli.Launcher.Outcome;

class PluginFoldersTest {
    private static final Outcome WRITTEN = new Outcome(0, "1.23 ± 0.01\n", "");

    @TempDir
    Path root;

    private Path install(String folder) throws IOException {
        Path plugins = Files.createDirectories(root.resolve(folder));
        Files.writeString(plugins.resolve("lab.yaml"), "policy: {id: lab, name: Lab, digits: 1}");
        return plugins;
    }

    private static Outcome round(Map<String, String> environment) {
        return InProcess.run("", environment, "round", "1.234 ± 0.012", "--policy", "lab");
    }

    @ParameterizedTest
    @CsvSource({
        "MESURANDE_PLUGINS, .",
        "XDG_CONFIG_HOME, mesurande/plugins",
        "APPDATA, mesurande/plugins",
        "HOME, .config/mesurande/plugins"
    })
    void findsAFolderFromTheEnvironment(String variable, String folder) throws IOException {
        install(folder);
        assertEquals(WRITTEN, round(Map.of(variable, root.toString())));
    }

    @Test
    void aFolderNamedTwiceIsNoDuplicate() throws IOException {
        Path plugins = install("mesurande/plugins");
        String twice = plugins + File.pathSeparator + File.pathSeparator + plugins;
        assertEquals(WRITTEN, round(Map.of("XDG_CONFIG_HOME", root.toString(), "MESURANDE_PLUGINS", twice)));
    }

    @Test
    void ignoresARelativeConfigurationFolder() throws IOException {
        install("mesurande/plugins");
        String relative = Path.of("").toAbsolutePath().relativize(root).toString();
        assertEquals(2, round(Map.of("XDG_CONFIG_HOME", relative)).status());
    }

    @Test
    void aMissingFolderIsAnErrorOnTheLineAndAWarningInTheEnvironment() {
        String absent = root.resolve("absent").toString();
        assertEquals(2, InProcess.run("round", "1 ± 0.1", "--plugins", absent).status());
        Outcome outcome = InProcess.run("", Map.of("MESURANDE_PLUGINS", absent), "round", "1 ± 0.1");
        assertEquals(0, outcome.status());
        assertTrue(outcome.err().contains("plugin-folder-missing"), outcome.err());
    }

    @Test
    void aBrokenFileIsNamedOnceAndTheOthersGoOn() throws IOException {
        Path jar = Files.writeString(install(".").resolve("corrupt.jar"), "no jar");
        Map<String, String> environment = Map.of("MESURANDE_PLUGINS", root.toString());
        assertEquals(WRITTEN.out(), round(environment).out());
        for (Outcome outcome : new Outcome[] {round(environment), InProcess.run("", environment, "plugins", "list")}) {
            assertEquals(0, outcome.status());
            assertEquals(1, outcome.err().lines().count(), outcome.err());
            assertTrue(outcome.err().contains("corrupt.jar"), outcome.err());
        }
        assertEquals(1, InProcess.run("plugins", "check", jar.toString()).status());
        assertEquals(2, InProcess.run("plugins", "check", jar + ".absent").status());
    }
}
