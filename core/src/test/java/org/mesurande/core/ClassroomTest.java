package org.mesurande.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mesurande.core.Engine.assertFigure;
import static org.mesurande.core.Engine.assertRefused;
import static org.mesurande.core.Engine.codes;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesurande.core.request.CalculationRequest;
import org.mesurande.core.request.CheckRequest;
import org.mesurande.core.request.ComparisonRequest;
import org.mesurande.core.result.Calculation;
import org.mesurande.core.result.Check;
import org.mesurande.core.result.Comparison;
import org.mesurande.core.result.Format;

/** Significant digits, comparisons and checks. The first rows of each table are éduscol's, the rest worked by hand. */
class ClassroomTest {
    private static Calculation calculate(String expression, String unit, String options) {
        CalculationRequest request = CalculationRequest.of(expression);
        return Engine.with(options).calculate(unit == null ? request : request.withUnit(unit));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            6,80                   |     |  | 6,80          | 3 |
            0,68                   |     |  | 0,68          | 2 |
            1,254 0 × 10^-2        |     |  | 0,012540      | 5 |
            6800                   |     | policy=eduscol-2012 | 6800 | 4 |
            2 500                  |     |  | 2500          | 4 | ambiguous-zeros
            11,6 kg                | g   | notation=engineering | 11,6 × 10³ g | 3 |
            2,75 m³                | mL  |  | 2,75 × 10⁶ mL | 3 |
            25,42 × 72,5           |     |  | 1,84 × 10³    | 3 |
            0,1 kg × 9,81 N/kg     |     |  | 1 N           | 1 |
            10^-8,9                |     |  | 1 × 10⁻⁹      | 1 |
            -log(5,01e-12)         |     |  | 11,300        | 5 |
            12,11 + 18,0 + 1,013   |     |  | 31,1          | 3 |
            1,24 + 1,24 + 0,0      |     |  | 2,5           | 2 |
            (10,25 - 10,1) × 3,142 |     |  | 0,5           | 1 |
            20,15 - 20,1           |     |  | 0,1           | 1 |
            9,96 × 1,0             |     |  | 10            | 2 |
            9,96 + 0,1             |     |  | 10,1          | 3 |
            6,0 / 2,0 × 10^3       |     |  | 0,0030        | 2 |
            exact(2) × 1,577       |     |  | 3,154         | 4 |
            2 × 1,577              |     |  | 3             | 1 | integer-limits
            12345 × 1,5            |     |  | 1,9 × 10⁴     | 2 |
            pi × (1,20 cm)²        |     |  | 4,52 cm²      | 3 |
            sqrt(16,0)             |     |  | 4,00          | 3 |
            1,25 m + 3,1 cm        |     |  | 1,28 m        | 3 |
            1,5 h + 21 min         |     |  | 1,9 h         | 2 |
            91 km/h                | m/s |  | 25 m/s        | 2 |
            25,0 °C                | K   |  | 298,2 K       | 4 |
            (10,0 °C - (-5,0 °C)) × 2,00 J/K |  |  | 30,0 J     | 3 |
            -5,0 °C + 10,0 K       |     |  | 5,0 °C        | 2 |
            10^-3 mol/L × 2,00 L   |     |  | 0,00200 mol   | 3 |
            25,0 mL-2,5 mL         |     |  | 22,5 mL       | 3 |
            0,100 mol/L × 20,0 mL / 10,0 mL |  |  | 0,200 mol/L | 3 |
            1,0/(1,0 - 0,96)       |     |  | 3 × 10¹       | 1 | no-significant-digit
            1,04 - 1,0             |     |  | 0,0           | 1 | no-significant-digit
            """)
    void calculates(String expression, String unit, String options, String written, int digits, String warning) {
        Calculation calculation = calculate(expression, unit, options);
        assertEquals(written, calculation.written().text());
        assertEquals(digits, calculation.digits().orElseThrow());
        assertEquals(warning == null ? List.of() : List.of(warning), codes(calculation.warnings()));
    }

    @Test
    void aLoneNumberGivesItsDigitsAndItsInterval() {
        assertEquals(
                "11,60 kg a 4 chiffres significatifs : entre 11,595 kg et 11,605 kg\n",
                calculate("11,60 kg", null, null).render(Format.TEXT));
    }

    @Test
    void exactNumbersLimitNothing() {
        assertEquals(
                "0,333333333333333",
                calculate("exact(1/3)", null, null).written().text());
        assertTrue(calculate("exact(1/3)", null, null).digits().isEmpty());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "1,0 / 0|zero",
                "1 m + 1 s|dimensions",
                "2 × a|eval",
                "1,0 +- 0,1|eval",
                "1.10^2|two ways",
                "2 × 10-3|subtraction",
                "2 foo|unit"
            })
    void refusesACalculation(String expression, String cause) {
        assertRefused(cause, () -> calculate(expression, null, null));
    }

    @ParameterizedTest(name = "{0} against {1}")
    @CsvSource(delimiter = '|', textBlock = """
            3,3 ± 0,1                   | pi               | 1.58407 | true  | 0.158407
            (8,40 ± 0,20) × 10³ kg/m³   | or=19,3 g/cm³    | 54.5000 | false | -10900.0
            (8,40 ± 0,20) × 10³ kg/m³   | laiton=8,2 g/cm³ | 1.00000 | true  | 200.000
            (8,40 ± 0,20) × 10³ kg/m³   | cuivre=8,9 g/cm³ | 2.50000 | false | -500.000
            8,6 ± 0,2                   | 8,2              | 2.00000 | false | 0.400000
            10,0 ± 0,3 V                | 9,2 ± 0,4 V      | 1.60000 | true  | 0.800000
            20,0 ± 0,5 °C               | 293,65 K         | 1.00000 | true  | -0.500000
            """)
    void compares(String measured, String reference, String z, boolean compatible, String bias) {
        Comparison comparison = Engine.with(null)
                .compare(ComparisonRequest.of(measured, List.of(reference)))
                .comparisons()
                .get(0);
        assertFigure(z, comparison.z());
        assertFigure(bias, comparison.bias());
        assertEquals(compatible, comparison.compatible());
    }

    @Test
    void aThresholdMovesTheVerdictAndMustBePositive() {
        ComparisonRequest request = ComparisonRequest.of("8,6 ± 0,2", List.of("8,2"));
        assertTrue(Engine.with(null)
                .compare(request.withThreshold(BigDecimal.valueOf(3)))
                .comparisons()
                .get(0)
                .compatible());
        assertRefused("threshold", () -> Engine.with(null).compare(request.withThreshold(BigDecimal.ZERO)));
        assertRefused("no unit", () -> Engine.with(null).compare(ComparisonRequest.of("30 ± 1 °", List.of("31"))));
        assertRefused("no uncertainty", () -> Engine.with(null).compare(ComparisonRequest.of("8,6", List.of("8,2"))));
    }

    @Test
    void aScoreJustUnderTheThresholdIsNotShownAsTheThreshold() {
        String text = Engine.with(null)
                .compare(ComparisonRequest.of("1,9996 ± 1", List.of("0")))
                .render(Format.TEXT);
        assertTrue(text.contains("z = 1,9996 < 2"), text);
    }

    /** Tables of the normal law: Φ(1), Φ(2) − Φ(−1), and the far tail Φ(−10). */
    @ParameterizedTest
    @CsvSource({", 10.1 V, 0.841345", "9900 mV, 10.2 V, 0.818595", "11 V, , 7.61985e-24"})
    void givesTheProbabilityOfConformity(String lower, String upper, String probability) {
        ComparisonRequest request = ComparisonRequest.of("10,0 ± 0,1 V", List.of());
        request = lower == null ? request : request.withLower(lower);
        request = upper == null ? request : request.withUpper(upper);
        assertFigure(
                probability,
                Engine.with(null).compare(request).conformityProbability().orElseThrow());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            (9,81 ± 0,12) m/s²  |                      |             |                    | (9,81 ± 0,12) m/s²
            (123,45 ± 0,081) Bq |                      | policy=lnhb | places-differ uncertainty-digits | 123,45(8) Bq
            (9,812 ± 0,123) m   |                      |             | uncertainty-digits | (9,81 ± 0,12) m
            (9,8 ± 0,1) m       |                      |             | uncertainty-digits | (9,80 ± 0,10) m
            (9,812 ± 0,12) m    |                      |             | places-differ      | (9,81 ± 0,12) m
            8412 ± 200          |                      |             | places-differ      | (8,41 ± 0,20) × 10³
            1,235(50)           |                      | policy=lnhb |                    | 1,235(50)
            1,235(51)           |                      | policy=lnhb | uncertainty-digits | 1,24(5)
            1,235(50)           | 1,235 ± 0,0503       | policy=lnhb | uncertainty-digits | 1,24(5)
            9,81 m              |                      |             | missing-uncertainty | 9,81 m
            9,81 m ± 1,2 %      |                      |             | units-differ       | (9,81 ± 0,12) m
            (9,81 ± 0,00) m     | 9,8123 ± 0,0012 m    |             | uncertainty-digits | (9,8123 ± 0,0012) m
            (45,0 ± 2,0) %      | 0,45 ± 0,02          |             |                    | (45,0 ± 2,0) %
            45,0 ± 2,0          | (45 ± 2) %           |             | missing-unit       | (45,0 ± 2,0) %
            g = 9,81 m ; u(g) = 0,12 |                 |             | missing-unit       | (9,81 ± 0,12) m
            9,81 m ± 12 cm      |                      |             | units-differ       | (9,81 ± 0,12) m
            1,234e3 ± 4,5e1     |                      |             | powers-differ      | 1234 ± 45
            (9,82 ± 0,12) m     | 9,8123 ± 0,1234 m    |             | misrounded         | (9,81 ± 0,12) m
            (9,81 ± 0,13) m     | 9,8123 ± 0,1234 m    |             | misrounded         | (9,81 ± 0,12) m
            (981 ± 12) cm       | 9,8123 ± 0,1234 m    |             |                    | (981 ± 12) cm
            9,81 ± 0,12         | 9,8123 ± 0,1234 m    |             | missing-unit       | (9,81 ± 0,12) m
            (9,81 ± 0,12) s     | 9,8123 ± 0,1234 m    |             | wrong-unit         | (9,81 ± 0,12) m
            """)
    void checks(String written, String against, String options, String findings, String right) {
        CheckRequest request = CheckRequest.of(written);
        Check check = Engine.with(options).check(against == null ? request : request.withUnrounded(against));
        assertEquals(findings == null ? "" : findings, String.join(" ", codes(check.findings())));
        assertEquals(right, check.written().text());
    }
}
