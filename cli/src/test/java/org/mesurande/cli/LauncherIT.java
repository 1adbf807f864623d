package org.mesurande.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesurande.cli.Launcher.Outcome;
import org.mesurande.core.Mesurande;

@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static void shell(Path folder, String command) {
        Outcome outcome = Launcher.run(Path.of("/bin/sh"), folder, Map.of(), "-ec", command);
        assertEquals(0, outcome.status(), outcome.err());
    }

    /** Once on the module path, and once in the linked runtime. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theArchiveRunsFromAnywhereThroughALinkInTheCLocale(boolean linked, @TempDir Path folder) {
        String name = "mesurande-" + Mesurande.version();
        shell(
                folder,
                "mkdir 'a b'; tar -xzf '" + Launcher.HOME.resolveSibling(name + ".tar.gz") + "' -C 'a b'; ln -s 'a b/"
                        + name + "/bin/mesurande' link; cp 'a b/" + name + "/examples/ohm.yaml' é.yaml");
        Map<String, String> environment = linked ? Map.of() : Map.of("MESURANDE_CACHE", "off");
        Outcome evaluated = Launcher.run(folder.resolve("link"), folder, environment, "eval", "é.yaml", "--lang", "fr");
        assertTrue(evaluated.out().startsWith("R = (508,4 ± 3,8) Ω\n"), evaluated.toString());
        assertEquals(
                new Outcome(0, "(1.23 ± 0.12) µΩ\n", ""),
                Launcher.run(folder.resolve("link"), folder, environment, "round", "1.234 ± 0.123 µΩ"));
        Outcome refused = Launcher.run(folder.resolve("link"), folder, environment, "round", "1.5", "--digits=0");
        assertEquals(2, refused.status());
        assertEquals(1, refused.err().lines().count(), refused.err());
    }

    @Test
    void theLocaleGivesTheLanguageEvenIfItIsNotInstalled() {
        Outcome outcome = Launcher.run(
                Launcher.HOME.resolve("bin/mesurande"),
                Launcher.ROOT,
                Map.of("LC_ALL", "fr_FR.UTF-8"),
                "round",
                "1.234 ± 0.123");
        assertEquals("1,23 ± 0,12\n", outcome.out());
    }

    /** Maven is a script here, which talks on standard output and copies this build's distribution. */
    @Test
    void theCheckoutsLauncherBuildsWhenASourceChangesAndOnlyThen(@TempDir Path root) throws IOException {
        shell(
                root,
                "mkdir -p cli/src/main tools; touch pom.xml cli/pom.xml cli/src/main/A.java; cp '"
                        + Launcher.ROOT.resolve("mesurande") + "' .");
        Path maven = Files.writeString(
                root.resolve("tools/mvn"),
                "#!/bin/sh\necho compiling\ncp -R '" + Launcher.HOME + "' cli/target/quick/\n");
        assertTrue(maven.toFile().setExecutable(true));
        Map<String, String> environment =
                Map.of("PATH", maven.getParent() + ":" + System.getenv("PATH"), "MESURANDE_CACHE", "off");
        String version = "mesurande " + Mesurande.version() + "\n";
        Outcome built = new Outcome(0, version, "Building Mesurande...\ncompiling\n");
        Path launcher = root.resolve("mesurande");
        assertEquals(built, Launcher.run(launcher, Launcher.ROOT, environment, "--version"));
        assertEquals(new Outcome(0, version, ""), Launcher.run(launcher, Launcher.ROOT, environment, "--version"));
        Files.setLastModifiedTime(
                root.resolve("cli/src/main/A.java"), FileTime.from(Instant.now().plusSeconds(5)));
        assertEquals(built, Launcher.run(launcher, Launcher.ROOT, environment, "--version"));
    }
}
