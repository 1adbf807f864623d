package org.mesurande.rounding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ServiceLoader;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesurande.api.rounding.Place;
import org.mesurande.api.rounding.RoundingRule;
import org.mesurande.api.rounding.RuleRequest;

class RulesTest {
    private static final Place HUNDREDTHS = new Place(-2);

    private static BigDecimal round(RoundingRule rule, String number, double draw) {
        return rule.round(RuleRequest.of(new BigDecimal(number), HUNDREDTHS, () -> draw));
    }

    @Property(seed = "2")
    void everyRuleMovesANumberByLessThanOneStep(
            @ForAll long digits,
            @ForAll @IntRange(min = -5, max = 12) int scale,
            @ForAll @IntRange(min = -12, max = 8) int exponent,
            @ForAll @DoubleRange(max = 0.99) double draw) {
        BigDecimal number = BigDecimal.valueOf(digits, scale);
        Place place = new Place(exponent);
        int rules = 0;
        for (RoundingRule rule : ServiceLoader.load(RoundingRule.class)) {
            BigDecimal rounded = rule.round(RuleRequest.of(number, place, () -> draw));
            assertEquals(place.scale(), rounded.scale(), rule.id());
            assertTrue(rounded.subtract(number).abs().compareTo(place.step()) < 0, rule.id());
            rules++;
        }
        assertEquals(8, rules);
    }

    @ParameterizedTest
    @CsvSource({"3.045, 0.1, 3.04", "3.045, 0.9, 3.05", "3.0451, 0.1, 3.05", "3.0449, 0.9, 3.04", "-3.045, 0.9, -3.05"})
    void eduscolsStochasticRuleDrawsOnAnExactTieOnly(String number, double draw, BigDecimal expected) {
        assertEquals(expected, round(new Stochastic(), number, draw));
    }

    @Test
    void theProportionalRuleIsUnbiased() {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < 1000; i++) {
            sum = sum.add(round(new StochasticProportional(), "-3.0423", (i + 0.5) / 1000));
        }
        assertEquals(new BigDecimal("-3042.30"), sum);
    }
}
