package org.mesurande.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mesurande.core.Engine.assertFigure;
import static org.mesurande.core.Engine.assertRefused;
import static org.mesurande.core.Engine.codes;
import static org.mesurande.core.Engine.sheet;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesurande.api.InputException;
import org.mesurande.core.request.DataFile;
import org.mesurande.core.request.EvaluationRequest;
import org.mesurande.core.result.Evaluation;
import org.mesurande.core.result.Format;

class SheetTest {
    private static Evaluation.Output input(String yaml) {
        return sheet("inputs: {x: {" + yaml + "}}").output("x");
    }

    /** The formulas of JCGM 101, 6.4, for a half-width of 0.6 V. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            u: 20 mV                                         | 0.02000000
            u: 1 %                                           | 0.10000000
            half-width: 0.6                                  | 0.34641016
            width: 1.2 V                                     | 0.34641016
            distribution: triangular, half-width: 0.6        | 0.24494897
            distribution: arcsine, half-width: 0.6           | 0.42426407
            distribution: trapezoidal, half-width: 0.6, beta: 0.5 | 0.27386128
            distribution: curvilinear, half-width: 0.6, d: 0.3 | 0.36055513
            distribution: curvilinear, u: 0.5, d: 0.3        | 0.50000000
            distribution: trapezoidal, u: 0.5, beta: 0.2     | 0.50000000
            distribution: student, u: 0.5, dof: 3            | 0.50000000
            expanded: 0.5 V, k: 2                            | 0.25000000
            """)
    void readsEverySource(String source, String u) {
        assertFigure(u, input("value: 10 V, sources: [{" + source + "}]").standardUncertainty());
    }

    /** éduscol 2021: the room, the focal length, the bathroom scale. Barchiesi: the hundred resistors. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            readings: "4,402 ; 4,217 ; 4,345 ; 4,925 ; 4,372 ; 4,289", unit: m               | (4,43 ± 0,10) m
            readings: "4,402 ; 4,217 ; 4,345 ; 4,925 ; 4,372 ; 4,289", unit: m, exclude: [4] | (4,325 ± 0,033) m
            readings: [9.9, 10.1, 9.7, 9.9, 10.0, 10.2, 9.9], unit: cm                       | (9,957 ± 0,061) cm
            readings: 9.9 10.1 9.7 9.9 10.0 10.2 9.9 cm, single: true                        | (9,96 ± 0,16) cm
            readings: 5.007 4.994 5.005                                                      | 5,0020 ± 0,0040
            readings: [1 m, 102 cm], unit: mm                                                | (1010 ± 10) mm
            readings: [1.0, 1.2, 1.4 mV], unit: V                                            | (0,00120 ± 0,00012) V
            readings: 1.0 °C ; 1.2 °C ; 1.4 °C, unit: K, difference: true                    | (1,20 ± 0,12) K
            interval: [-0.5 °C ; 0.5 °C], unit: K, difference: true                          | (0,00 ± 0,29) K
            summary: {mean: 1.2 °C, s: 0.2, n: 4}, unit: K, difference: true                 | (1,20 ± 0,10) K
            value: 20 °C, unit: K, sources: [{u: 1 %}]                                       | (293,15 ± 0,20) K
            interval: "[69 ; 73] kg"                                                         | (71,0 ± 1,2) kg
            summary: {mean: 101.253 Ω, s: 0.547 Ω, n: 100}                                   | (101,253 ± 0,055) Ω
            """)
    void readsEveryKindOfInput(String yaml, String written) {
        assertEquals(written, input(yaml).written().text());
    }

    /** NIST's listing of CODATA 2022, which cuts the exact values after ten digits. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "c, 299792458, 0",
        "hbar, 1.054571817e-34, 0",
        "R, 8.314462618, 0",
        "F, 96485.33212, 0",
        "σ, 5.670374419e-8, 0",
        "b, 2.897771955e-3, 0",
        "Φ_0, 2.067833848e-15, 0",
        "G_0, 7.748091729e-5, 0",
        "K_J, 483597.8484e9, 0",
        "R_K, 25812.80745, 0",
        "G, 6.67430e-11, 1.5e-15",
        "m_e, 9.1093837139e-31, 2.8e-40"
    })
    void knowsTheConstants(String symbol, String value, BigDecimal u) {
        Evaluation.Output constant = input("constant: " + symbol);
        assertFigure(value, constant.value());
        assertEquals(0, u.compareTo(constant.standardUncertainty()));
    }

    /** A mistyped digit in one measured constant would break an identity that links it to the others. */
    @ParameterizedTest(name = "{0}")
    @ValueSource(
            strings = {
                "ε_0 * μ_0 * c^2", "Z_0 / (μ_0 * c)", "e^2 / (2 * ε_0 * h * c * α)", "α^2 * m_e * c / (2 * h * R_inf)",
                "a_0 * 4 * pi * R_inf / α", "r_e / (α^2 * a_0)", "λ_C * m_e * c / h", "E_h / (2 * R_inf * h * c)",
                "μ_B * 2 * m_e / (e * ħ)", "μ_N * 2 * m_p / (e * ħ)", "m_p / m_e / 1836.152673426",
                        "m_α / m_u / 4.001506179129"
            })
    void theMeasuredConstantsAgree(String identity) {
        StringBuilder inputs = new StringBuilder();
        SheetText.namesIn(identity).forEach(name -> inputs.append(name + ": {constant: " + name + "}, "));
        assertEquals(
                1,
                sheet("{inputs: {" + inputs + "}, outputs: {y: " + identity + "}}")
                        .output("y")
                        .value()
                        .doubleValue(),
                4e-11);
    }

    @Test
    void oneConstantUnderTwoNamesIsOneQuantity() {
        Evaluation same = sheet("{inputs: {a: {constant: G}, b: {constant: G}}, outputs: {y: a - b}}");
        assertEquals(0, same.output("y").standardUncertainty().signum());
    }

    @Test
    void identicalReadingsAreNoProofOfCertainty() {
        assertEquals(
                List.of("no-spread"),
                codes(sheet("inputs: {m: {readings: 71 ; 71 ; 71, unit: kg}}").warnings()));
    }

    @Test
    void theCallersOptionsWinOverTheSheets() {
        DataFile file = DataFile.of(
                "s",
                "{policy: lnhb, style: pm, coverage: {probability: 0.95}, inputs: {R: {summary: {mean: 101.253, s: 0.547, n: 100}}}}");
        Evaluation.Output output = Engine.with("policy=eduscol-2012")
                .evaluate(EvaluationRequest.ofSheet(file))
                .output("R");
        assertFigure("1.9842", output.coverageFactor());
        assertFigure("0.10854", output.expandedUncertainty());
        assertEquals("101,3 ± 0,1", output.written().text());
    }

    @Test
    void strictJsonMayHaveCommasBetweenDigits() {
        assertEquals(
                "2,00 ± 0,58",
                sheet("{\"inputs\":{\"x\":{\"readings\":[1,2,3]}}}")
                        .output("x")
                        .written()
                        .text());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "UTF-16BE, ''", "windows-1252, ''"})
    void opensASheetHoweverItWasSaved(String encoding, String mark) {
        byte[] saved = (mark + "inputs:\r\n  é\u00a0: 5,0 ± 0,2 µA\r\n").getBytes(Charset.forName(encoding));
        Evaluation evaluation = Engine.with(null).evaluate(EvaluationRequest.ofSheet(DataFile.of("s", saved)));
        assertEquals("(5,00 ± 0,20) µA", evaluation.output("é").written().text());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            inputs: //   f: //     readings: [9,9, 10,1]                  | sheet.yaml:3 & "9,9"
            inputs: {x: {value: 1, sources: [{u: 0,5}]}}                  | "0,5"
            inputs: //   x: //     value: 1 //     sources: [{half-widht: 1}] | sheet.yaml:4:16 & "half-widht" & "half-width"
            inputs: //   x: 1 //   x: 2                                   | sheet.yaml:3 & twice
            inputs: {x: 1} // --- // inputs: {y: 1}                       | second document
            inputs: {x: [1}                                               | sheet.yaml:1 & YAML
            format: 2 // novelty: 1                                       | format 2
            policy: lnbh // inputs: {x: 1}                                | sheet.yaml:1 & "lnhb"
            coverage: {probability: 95} // inputs: {x: 1}                 | probability is 95
            a; b                                                          | not a sheet
            inputs: {x: {value: 1, readings: 1 ; 2}}                      | several estimates
            inputs: {x: {sources: [{u: 1}]}}                              | no value
            inputs: {x: {readings: 120 121 119}}                          | separate
            inputs: {x: {readings: [1 m, 2]}}                             | with and without a unit
            inputs: {x: {readings: [1]}}                                  | two readings
            inputs: {x: {readings: [1, 2], exclude: [3]}}                 | "3"
            inputs: {x: {interval: 2 ; 1}}                                | lower end first
            inputs: {x: {constant: m_ee}}                                 | "m_e"
            inputs: {x: {value: 1 V, unit: mV, sources: [{u: 2}]}}        | in V or in mV
            inputs: {x: {value: 1 V, sources: [{u: -1}]}}                 | negative
            inputs: {x: {value: 1 V, sources: [{u: 1 mA}]}}               | mA & V
            inputs: {x: {value: 1, sources: [{u: 1, width: 1}]}}          | several sizes
            inputs: {x: {value: 1, sources: [{u: 1, k: 2}]}}              | "k" goes with
            inputs: {x: {value: 1, sources: [{expanded: 1}]}}             | "k" is missing
            inputs: {x: {value: 1, sources: [{u: 1, dof: 0}]}}            | dof
            inputs: {x: {value: 1 V, sources: [{instrument: class, class: -2, range: 5 V}]}} | "class" is -2
            inputs: {x: 1 m} // outputs: {y: {formula: x, unit: s}}       | sheet.yaml:2 & (m) & (s)
            inputs: {a: 1 ± 1, b: 1 ± 1} // correlations: [{between: [a, b], r: 1.1}] | between -1 and 1
            inputs: {a: 1 ± 1, b: {readings: 1 ; 2}} // simultaneous: [[a, b]]        | no readings
            inputs: {a: {readings: 1 ; 2 ; 3}, b: {readings: 1 ; 2}} // simultaneous: [[a, b]] | same length
            a: &a [1, 1, 1, 1, 1, 1, 1, 1, 1] // b: &b [*a, *a, *a, *a, *a, *a, *a, *a, *a] // c: &c [*b, *b, *b, *b, *b, *b, *b, *b, *b] // d: &d [*c, *c, *c, *c, *c, *c, *c, *c, *c] // e: &e [*d, *d, *d, *d, *d, *d, *d, *d, *d] // f: [*e, *e, *e, *e, *e] | limit
            a: [[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]              | limit
            """)
    void refusesWithThePlaceAndTheCause(String yaml, String cause) {
        assertRefused(cause, () -> sheet(yaml));
    }

    @Test
    void refusesAnImpossibleCorrelationMatrix() {
        assertRefused("sheet.yaml:3 & correlation matrix", () -> sheet("""
                inputs: {a: 1 ± 1, b: 1 ± 1, c: 1 ± 1}
                correlations:
                  - {between: [a, b], r: 0.8}
                  - {between: [a, c], r: 0.8}
                """));
    }

    @Test
    void anErrorNamesItsField() {
        InputException error =
                assertThrows(InputException.class, () -> input("value: 1, sources: [{u: 1}, {width: x}]"));
        assertEquals("inputs.x.sources.1.width", error.location().field());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ohm", "card-area", "end-gauge", "impedance"})
    void anEditorLosesNothingBetweenYamlAndJson(String name) {
        DataFile original = DataFile.of(Path.of("../examples", name + ".yaml"));
        DataFile rewritten = DataFile.of("yaml", SheetText.toYaml(DataFile.of("json", SheetText.toJson(original))));
        assertEquals(
                Engine.with(null).evaluate(EvaluationRequest.ofSheet(original)).render(Format.JSON),
                Engine.with(null).evaluate(EvaluationRequest.ofSheet(rewritten)).render(Format.JSON));
    }
}
