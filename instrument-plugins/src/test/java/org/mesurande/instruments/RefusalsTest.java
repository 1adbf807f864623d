package org.mesurande.instruments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesurande.api.InputException;

class RefusalsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            class; 300 V; class=2; range=100 V                     | range      | 300 V & 100 V
            class; -101 V; class=2; range=0,1 kV                   | range      | -101 V & 0.1 kV
            class; 3 V; class=2; range=100 mA                      | range      | 100 mA & 3 V
            class; 3; class=2; range=100 V                         | range      | has no unit
            graduated; 30 °; graduation=1                          | graduation | with no unit
            graduated; graduation=1 mm                             |            | needs a reading
            display; 45 %; resolution=0,1                          | resolution | with no unit
            display; 5 V; resolution=1 %                           | resolution | 1 % & 5 V
            tolerance; 5 V; tolerance=1 mm                         | tolerance  | 1 mm & 5 V
            multimeter; 5 V; resolution=1 mV                       | percent    | model
            multimeter; 5 V; range-percent=0.1                     | range      | 0.1
            multimeter; 5 V; digits=1; resolution=1 mA             | resolution | 1 mA
            multimeter; 5 V; percent=1; range=2 V                  | range      | 5 V & 2 V
            multimeter; 5 V; tolerance=1 %; range=2 V              | range      | 5 V & 2 V
            multimeter; 5 V; model=vc131                           | model      | vc131 & voltcraft-vc130
            multimeter; 5 A; model=voltcraft-vc130                 | model      | 5 A & 20 V
            multimeter; 230 V; model=voltcraft-vc130               |            | 230 V & 200 V
            multimeter; 25 V; model=voltcraft-vc130; range=20 V    | range      | 25 V & 20 V
            multimeter; 5 V; model=voltcraft-vc130; range=50 V     | range      | 50 V & 20 V ; 200 V
            multimeter; 5 V; model=keysight-34461a; range=10 A     | range      | 10 A & 5 V
            glassware; 37 mL; kind=pipette                         | tolerance  | 37 mL & tolerance & volume
            glassware; 5 mL; kind=burette; volume=30 mL            | tolerance  | 30 mL & tolerance
            glassware; 10,00 mL; kind=burette                      | volume     | 10.00 mL & volume
            glassware; 10 mL; kind=cylinder; tolerance=1 %         | volume     | volume
            glassware; 25,05 mL; kind=burette; volume=25 mL        | volume     | 25.05 mL & 25 mL
            glassware; 50 mL; kind=pipette; volume=25 mL           | volume     | 50 mL & 25 mL
            glassware; 5 mL; kind=cylinder; volume=10 mL; class=B  | tolerance  | class B & tolerance
            glassware; 5 mL; kind=burette; volume=50 mL; graduation=0,05 mL | graduation | 0.05 mL & tolerance
            glassware; 5 mL; kind=burette; volume=25 g             | volume     | 25 g
            glassware; 25 g; kind=pipette                          |            | 25 g
            glassware; -2 mL; kind=burette; volume=25 mL           |            | -2 mL
            glassware; 25 mL; kind=pipette; temperature-range=4    | temperature-range | 4 K
            resistor; bands=brown,black                            | bands      | not 2
            resistor; bands=red,red,red,red,red,red,red            | bands      | not 7
            resistor; bands=brown,blak,red                         | bands      | blak & black
            resistor; bands=gold,red,black,brown                   | bands      | band 1 & other end
            resistor; bands=black,red,red                          | bands      | band 1
            resistor; bands=red,red,gold,red,red                   | bands      | band 3 & gold
            resistor; bands=red,red,none                           | bands      | multiplier
            resistor; bands=red,red,red,white                      | bands      | band 4 & white
            resistor; bands=red,red,red,red,red,none               | bands      | band 6
            resistor; 5 V; bands=red,red,red                       |            | 5 V & 2200 Ω
            pt100; 251 °C; class=AA                                |            | 251 °C & 250 °C
            pt100; 20 K; class=B                                   |            | 20 K (-253.15 °C) & -196 °C
            pt100; 138,5 Ω; class=A                                |            | 138.5 Ω
            pt100; -300 °C; tolerance=1 K                          |            | absolute zero
            pt100; 20 °C                                           | class      | AA, A, B, C
            thermocouple; 800 °C; type=J; class=1                  |            | 800 °C & 750 °C
            thermocouple; 20 °C; class=1                           | type       | K, N, E, J, T
            thermocouple; 20 °C; type=K                            | class      | 1, 2
            counter; 12,5                                          |            | 12.5 & whole
            counter; -3                                            |            | -3
            counter; 120 Bq                                        |            | 120 Bq
            """)
    void namesTheSettingAndWhatWasReceived(String line, String field, String quoted) {
        InputException refusal = assertThrows(InputException.class, () -> Bench.assess(line));
        assertEquals(field == null ? "" : field, refusal.location().field());
        for (String part : quoted.split(" & ", -1)) {
            assertTrue(refusal.getMessage().contains(part), refusal.getMessage());
        }
        ContractTest.assertComplete(refusal.reason());
    }
}
