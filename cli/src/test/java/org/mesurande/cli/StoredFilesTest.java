package org.mesurande.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesurande.cli.Launcher.Outcome;

/** What users stored in format 1 opens in every later version. The files never change; a new format gets a new folder. */
class StoredFilesTest {
    private static final String FOLDER = "src/test/resources/compatibility/format-1/";

    /** By hand, the variances are 0.37, 1 + 3, (3/√3)², 1 + 1 + 3 + 6 + 2 + 12 + 4 + 1 and 0.06²/3, and k is 2. */
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            every-key.yaml | y1 = (12.0 ± 1.2) mm
            every-key.yaml | y2 = (0.80 ± 0.40) cm
            every-key.yaml | y3 = (6.0 ± 3.5) mm
            every-key.yaml | y4 = (0 ± 11) mm
            every-key.yaml | y5 = (599584916 ± 0) m·°C/s
            every-key.yaml | y6 = (5.000 ± 0.069) V
            sheet.json     | y = 0.600(58) m
            """)
    void opens(String sheet, String line) {
        Outcome outcome = InProcess.run("eval", FOLDER + sheet, "--plugins", FOLDER + "plugins");
        assertEquals(0, outcome.status(), outcome.err());
        assertTrue(outcome.out().lines().anyMatch(line::equals), outcome.out());
    }
}
