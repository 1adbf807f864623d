package org.mesurande.cli.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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

class DataCommandsTest {
    private static final String WRITTEN = "(9.90 ± 0.12) cm";

    @Test
    void statsTakesAListSeveralWordsOrStandardInput() {
        assertTrue(InProcess.run("stats", "9,9 ; 10,1 ; 9,7 cm").out().startsWith(WRITTEN));
        assertTrue(InProcess.run("stats", "9.9", "10.1", "9.7", "--unit", "cm")
                .out()
                .startsWith(WRITTEN));
        assertTrue(InProcess.run("L (cm)\n9,9\n10,1\n9,7\n", Map.of(), "stats", "-")
                .out()
                .startsWith("L = " + WRITTEN));
        assertTrue(InProcess.run("stats", "--mean", "9.9 cm", "--s", "2 mm", "--n", "3")
                .out()
                .startsWith(WRITTEN));
        assertTrue(InProcess.run("stats", "9.9;5;10.1;7;9.7 cm", "--exclude", "2,4")
                .out()
                .startsWith(WRITTEN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stats 2024.csv                 | 2024.csv:
            stats --mean 1 --s 1           | --mean, --s and --n
            stats 1;2 --header 1           | --header is about a table
            stats 1;2;3 --exclude last     | "last" is not a rank
            round 1±1 --value A            | --value is about a table
            round 1±1 --file a.csv         | --file takes neither
            """)
    void refusesOptionsThatWouldBeIgnored(String words, String expected) {
        Outcome outcome = InProcess.run(words.split(" ", -1));
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains(expected), outcome.err());
    }

    @Test
    void fitWritesItsPlot(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("line.svg");
        Outcome outcome =
                InProcess.run("x;y\n1;2\n2;4\n3;6\n", Map.of(), "fit", "-", "--uy", "0.1", "--plot", plot.toString());
        // u(a) = 0.1/√2.
        assertTrue(outcome.out().startsWith("a = 2.000 ± 0.071"), outcome.out());
        assertTrue(Files.readString(plot).contains("Band at 95 %"));
    }

    @Test
    void anOutputIsReplacedWholeOrNotAtAll(@TempDir Path folder) throws IOException {
        Path good = Files.writeString(folder.resolve("good.csv"), "x;u\n1,234;0,1\n");
        Path bad = Files.writeString(folder.resolve("bad.csv"), "x;u\n1,234;0,1\n1,2E;0,1\n");
        assertEquals(
                2,
                InProcess.run("round", "--file", bad.toString(), "--output", good.toString())
                        .status());
        assertEquals("x;u\n1,234;0,1\n", Files.readString(good));
        assertEquals(
                "",
                InProcess.run("round", "--file", bad.toString(), "--format", "csv")
                        .out());

        assertEquals(
                0,
                InProcess.run("round", "--file", good.toString(), "--output", good.toString())
                        .status());
        assertEquals("x;u;result\n1,234;0,1;1,23 ± 0,10\n", Files.readString(good));
    }
}
