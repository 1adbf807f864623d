package org.mesurande.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mesurande.core.Engine.assertFigure;
import static org.mesurande.core.Engine.assertRefused;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.mesurande.api.Unit;

class UncertainTest {
    private record Function(String name, BinaryOperator<Uncertain> ours, DoubleBinaryOperator jdk) {}

    private static final List<Function> FUNCTIONS = List.of(
            new Function("sum", (x, y) -> x.plus(y).minus(y.times(3)).negate(), (x, y) -> 2 * y - x),
            new Function("quotient", (x, y) -> x.times(x).dividedBy(y), (x, y) -> x * x / y),
            new Function("pow", (x, y) -> y.pow(x).plus(y.pow(-1.5)), (x, y) -> Math.pow(y, x) + Math.pow(y, -1.5)),
            new Function("sqrt", (x, y) -> y.sqrt().times(x.minus(1).abs()), (x, y) -> Math.sqrt(y) * (1 - x)),
            new Function("exp", (x, y) -> x.times(y).exp(), (x, y) -> Math.exp(x * y)),
            new Function("ln", (x, y) -> y.ln().plus(x.plus(1).log10()), (x, y) -> Math.log(y) + Math.log10(x + 1)),
            new Function("sin", (x, y) -> y.sin().times(x.plus(y).cos()), (x, y) -> Math.sin(y) * Math.cos(x + y)),
            new Function("tan", (x, y) -> x.tan().plus(y.atan()), (x, y) -> Math.tan(x) + Math.atan(y)),
            new Function("asin", (x, y) -> x.asin().times(y).plus(x.acos()), (x, y) -> Math.asin(x) * y + Math.acos(x)),
            new Function("atan2", (x, y) -> y.atan2(x), (x, y) -> Math.atan2(y, x)),
            new Function("sinh", (x, y) -> x.sinh().plus(y.cosh()), (x, y) -> Math.sinh(x) + Math.cosh(y)),
            new Function("tanh", (x, y) -> x.tanh().plus(y.sinh()), (x, y) -> Math.tanh(x) + Math.sinh(y)),
            new Function("min", (x, y) -> x.min(y.plus(1)).times(x.max(y.plus(1))), (x, y) -> x * (y + 1)));

    @Property(seed = "4", tries = 100)
    void valuesAndDerivativesAgreeWithTheJdkAndFiniteDifferences(
            @ForAll @DoubleRange(min = -0.9, max = 0.9) @Scale(4) double a,
            @ForAll @DoubleRange(min = 0.2, max = 8) @Scale(4) double b) {
        double step = 1e-6;
        for (Function function : FUNCTIONS) {
            Uncertain x = Uncertain.of(a, 0.01);
            Uncertain y = Uncertain.of(b, 0.02);
            Uncertain result = function.ours.apply(x, y);
            DoubleBinaryOperator f = function.jdk;
            double size = 1 + Math.abs(f.applyAsDouble(a, b));
            double byX = (f.applyAsDouble(a + step, b) - f.applyAsDouble(a - step, b)) / (2 * step);
            double byY = (f.applyAsDouble(a, b + step) - f.applyAsDouble(a, b - step)) / (2 * step);
            assertEquals(f.applyAsDouble(a, b), result.value().doubleValue(), 2e-14 * size, function.name);
            assertEquals(byX, result.sensitivityTo(x), 1e-7 * size, function.name);
            assertEquals(byY, result.sensitivityTo(y), 1e-7 * size, function.name);
            assertEquals(
                    Math.hypot(0.01 * byX, 0.02 * byY),
                    result.standardUncertainty().doubleValue(),
                    1e-8 * size);
        }
    }

    @Test
    void aNumberIsFullyCorrelatedWithItself() {
        Uncertain x = Uncertain.of(0.7, 0.1);
        assertEquals("0 ± 0", x.minus(x).toString());
        assertEquals("1 ± 0", x.dividedBy(x).toString());
        assertEquals("0 ± 0", x.dividedBy(3).times(3).minus(x).toString());
        assertEquals(-1, x.correlationWith(x.times(-2)));
    }

    /** u = √n · 2x · u(x). */
    @Test
    void sumsAHundredThousandSquaresWithNoDeepStack() {
        Uncertain sum = Uncertain.exact(0);
        for (int i = 0; i < 100_000; i++) {
            Uncertain x = Uncertain.of(3, 0.5, 9);
            sum = sum.plus(x.times(x));
        }
        assertEquals(0, BigDecimal.valueOf(900_000).compareTo(sum.value()));
        assertFigure("948.683298", sum.standardUncertainty());
        assertEquals(900_000, sum.degreesOfFreedom());
    }

    /** GUM 5.2.2, example: resistors calibrated against one standard add their uncertainties linearly. */
    @Test
    void correlatedInputsAddLinearly() {
        List<Uncertain> r = Uncertain.correlated(
                new double[] {1000, 1000}, new double[] {0.1, 0.1}, new double[][] {{1, 1}, {1, 1}});
        assertEquals(
                "(2000,00 ± 0,20) Ω",
                Engine.with(null)
                        .write(r.get(0).plus(r.get(1)), Unit.parse("Ω"))
                        .text());
        assertEquals(0, r.get(0).minus(r.get(1)).standardUncertainty().signum());
    }

    @Test
    void refusesWhatHasNoMeaning() {
        assertRefused("negative", () -> Uncertain.of(1, -1));
        assertRefused("value is NaN", () -> Uncertain.of(Double.NaN, 1));
        assertRefused("ln", () -> Uncertain.of(0, 1).ln());
        assertRefused("no derivative", () -> Uncertain.of(0, 1).sqrt().standardUncertainty());
        assertRefused(
                "impossible",
                () -> Uncertain.correlated(new double[2], new double[2], new double[][] {{1, 2}, {2, 1}}));
    }
}
