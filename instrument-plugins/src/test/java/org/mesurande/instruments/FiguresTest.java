package org.mesurande.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesurande.api.Quantity;
import org.mesurande.api.Warning;
import org.mesurande.api.instrument.Assessment;
import org.mesurande.api.instrument.Distribution;
import org.mesurande.api.instrument.Reading;
import org.mesurande.api.instrument.Source;

class FiguresTest {
    /** The worked examples of the publications, to more digits than they print. */
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            éduscol 2012 | resistor; bands=brun,noir,noir,or                         | 0.288675 Ω
            éduscol 2012 | display; 18,545 °C; resolution=0,01 °C; full-step=true    | 0.0057735 °C
            éduscol 2012 | tolerance; 10 kΩ; tolerance=0,1 %                         | 0.0057735 kΩ
            éduscol 2012 | class; 3 V; class=2; range=100 V                          | 1.154701 V
            éduscol 2012 | graduated; 21,0 cm; graduation=1 mm                       | 0.0288675 cm
            éduscol 2021 | multimeter; 10,00 V; percent=0.5; digits=8; resolution=0,01 V | 0.0750555 V
            éduscol 2021 | multimeter; -10,00 V; model=voltcraft-vc130               | 0.0750555 V
            éduscol 2021 | multimeter; 10,00 V; model=voltcraft-vc130; range=200 V   | 0.490748 V
            éduscol 2021 | glassware; 25 mL; kind=pipette; class=AS                  | 0.0173205 mL
            1/√6         | graduated; 21,0 cm; graduation=1 mm; ends=2               | 0.408248 mm
            0.35/√3      | pt100; 100 °C; class=A                                    | 0.202073 °C
            4.5/√3       | thermocouple; 600 °C; type=K; class=2                     | 2.598076 °C
            (175 + 50)/2 | multimeter; 5 V; model=keysight-34461a                    | 112.500 µV
            0.1/2        | multimeter; 10 V; percent=1; coverage-factor=2            | 0.050000 V
            √10000       | counter; 10000                                            | 100.000
            √2           | counter; 2,0                                              | 1.414214
            convention   | counter; 0                                                | 1.000
            √(0.1²/6 + 0.084²/3) | glassware; 100 mL; kind=flask; shape=triangular; temperature-range=4 K | 0.063393 mL
            7.2 °F = 4 K | glassware; 0,1 L; kind=flask; shape=triangular; temperature-range=7,2 °F | 0.063393 mL
            """)
    void givesTheStandardUncertainty(String origin, String line, String expected) {
        Quantity wanted = Quantity.parse(expected);
        double variance = Bench.assess(line).sources().stream()
                .map(source -> source.standardUncertainty().differenceIn(wanted.unit()))
                .mapToDouble(u -> Math.pow(u.value().doubleValue(), 2))
                .sum();
        assertEquals(
                wanted.value(),
                BigDecimal.valueOf(Math.sqrt(variance)).setScale(wanted.value().scale(), RoundingMode.HALF_UP));
    }

    /** Each half-width is the arithmetic of the model's formula on the figures of its table. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            display; 11,60 kg                                         | 5 g       |
            display; 1,20e3 Hz                                        | 5 Hz      |
            display; 68,0 °F; resolution=0,1 °C                       | 0.09 °F   |
            graduated; 30 °; graduation=1 °                           | 0.5 °     |
            tolerance; -20 °C; tolerance=1 %                          | 0.2 °C    |
            tolerance; 45 %; tolerance=2 %                            | 2 %       |
            tolerance; 10 MHz; tolerance=50 ppm                       | 500 Hz    |
            class; -700 mV; class=1.5; range=1 V                      | 15 mV     |
            class; 1 V; class=2; range=3 V                            | 0.06 V    |
            class; 0,999 V; class=2; range=3 V                        | 0.06 V    | range-too-wide
            class; 0 V; class=2; range=3 V                            | 0.06 V    | range-too-wide
            class; 3 V; class=2; range=3000 mV                        | 0.06 V    |
            class; 300 K; class=1; range=50 °C                        | 0.5 K     |
            multimeter; 5,00 V; percent=0.8; digits=3                 | 0.07 V    | resolution-assumed
            multimeter; 500 mV; percent=1; range-percent=0.1; range=2 V | 7 mV    |
            multimeter; 10000 mV; model=Voltcraft VC130               | 130 mV    |
            multimeter; 20,00 V; model=voltcraft-vc130                | 0.18 V    |
            multimeter; -20,1 V; model=voltcraft-vc130                | 0.9005 V  |
            multimeter; 10 V; model=voltcraft-vc130; range=0,2 kV     | 0.85 V    | range-too-wide
            multimeter; 10 V; model=voltcraft-vc130; percent=1        | 0.18 V    |
            multimeter; 1 A; model=voltcraft-vc130; tolerance=2 %     | 0.02 A    |
            multimeter; 4,7 kΩ; model=keysight-34461a                 | 0.57 Ω    |
            multimeter; 50 µA; model=keysight-34461a                  | 0.05 µA   |
            multimeter; 2 A; model=keysight-34461a                    | 3.4 mA    |
            multimeter; 2 A; model=keysight-34461a; range=3 A         | 4.6 mA    | range-too-wide
            glassware; 0,025 L; kind=pipette; class=B                 | 0.06 mL   |
            glassware; kind=flask; volume=250 cm3; class=B            | 0.3 mL    |
            glassware; 25,01 mL; kind=pipette; volume=25 mL           | 0.03 mL   |
            glassware; 10 mL; kind=pipette; volume=25 mL              | 0.03 mL   | not-nominal-volume
            glassware; 37 mL; kind=pipette; tolerance=50 µL           | 0.05 mL   |
            glassware; 2,00 mL; kind=burette; volume=25 mL            | 0.05 mL   |
            glassware; 2,00 mL; kind=burette; volume=25 mL; graduation=0,05 mL | 0.03 mL |
            glassware; 10 mL; kind=burette; volume=10 mL              | 0.03 mL   |
            glassware; 2 mL; kind=burette; volume=10 mL; graduation=20 µL | 0.02 mL |
            glassware; 2 mL; kind=burette; tolerance=0,04 mL          | 0.04 mL   |
            glassware; 2 mL; kind=burette; volume=50 mL; tolerance=0,2 % | 0.1 mL |
            glassware; 2 mL; kind=graduated-pipette; volume=10 mL     | 0.05 mL   |
            glassware; 80 mL; kind=cylinder; volume=100 mL; graduation=1 mL | 0.5 mL | graduation-unused
            resistor; 4,65 kΩ; bands=yellow,violet,red,gold           | 235 Ω     |
            resistor; 47 kΩ; bands=yellow,violet,red,gold             | 235 Ω     | bands-disagree
            resistor; bands=brown,black,red,grey                      | 0.5 Ω     | grey-band
            resistor; bands=brown,black,red,grey; tolerance=0,01 %    | 0.1 Ω     |
            pt100; -50 °C; class=AA                                   | 0.185 K   |
            pt100; 373,15 K; class=B                                  | 0.8 K     |
            pt100; 212 °F; class=C                                    | 2.88 °F   |
            pt100; 800 °C; class=A; tolerance=2 K                     | 2 K       |
            thermocouple; -40 °C; type=T; class=1                     | 0.5 K     |
            thermocouple; 1273,15 K; type=N; class=1                  | 4 K       |
            thermocouple; 1400 °C; tolerance=0,25 %                   | 3.5 K     |
            """)
    void givesTheHalfWidthAndTheAdvice(String line, String expected, String advice) {
        Assessment assessment = Bench.assess(line);
        Quantity wanted = Quantity.parse(expected);
        Quantity found = assessment.sources().get(0).halfWidth().orElseThrow().differenceIn(wanted.unit());
        assertEquals(wanted.value().stripTrailingZeros(), found.value().stripTrailingZeros());
        assertEquals(advice == null ? "" : advice, codes(assessment));
        ContractTest.assertSpeaksBothLanguages(assessment);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            brun,noir,rouge                       | 1000 Ω    | 200
            brun,noir,rouge,aucune                | 1000 Ω    | 200
            Jaune,VIOLET,Doré,argenté             | 4.7 Ω     | 0.47
            marron-noire-vertes-dorées            | 1000000 Ω | 50000
            red,red,silver,gold                   | 0.22 Ω    | 0.011
            orange,orange,white,black,brown       | 339 Ω     | 3.39
            blue,gray,brown,red,purple,red        | 68100 Ω   | 68.1
            """)
    void bandsGiveTheValue(String bands, String value, BigDecimal halfWidth) {
        Assessment assessment = Bench.assess("resistor; bands=" + bands);
        assertEquals(value, assessment.value().orElseThrow().toString());
        assertEquals(
                0,
                halfWidth.compareTo(
                        assessment.sources().get(0).halfWidth().orElseThrow().value()));
    }

    @ParameterizedTest
    @CsvSource({"0, zero-count", "9, few-counts", "10, ''"})
    void smallCountsAreFlagged(String count, String advice) {
        Assessment assessment = Bench.assess("counter; " + count);
        assertEquals(advice, codes(assessment));
        ContractTest.assertSpeaksBothLanguages(assessment);
    }

    @Test
    void aMeanKeepsTheLastDigitOfItsReadings() {
        Reading<Display.Settings> mean = Reading.of(Quantity.parse("19.6625 mA"), new Display.Settings(null, true))
                .withLastDigit(Quantity.parse("0.01 mA"));
        Source source = new Display().assess(mean).sources().get(0);
        assertEquals("0.01 mA", source.halfWidth().orElseThrow().toString());
    }

    @Test
    void figuresStatedAtACoverageFactorAreNormal() {
        assertEquals(
                List.of(Distribution.NORMAL, Distribution.RECTANGULAR),
                List.of("", "; tolerance=1 mV").stream()
                        .map(more -> Bench.assess("multimeter; 5 V; model=keysight-34461a" + more))
                        .map(assessment -> assessment.sources().get(0).distribution())
                        .toList());
    }

    private static String codes(Assessment assessment) {
        return assessment.warnings().stream().map(Warning::code).collect(Collectors.joining(" "));
    }
}
