package org.mesurande.api.rounding;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleSupplier;

/** What a {@link RoundingRule} is asked: a number, and the place at which it stops. */
public final class RuleRequest {
    private final BigDecimal number;
    private final Place place;
    private final DoubleSupplier draw;

    private RuleRequest(BigDecimal number, Place place, DoubleSupplier draw) {
        this.number = number;
        this.place = place;
        this.draw = draw;
    }

    /**
     * Returns a request.
     *
     * @param draw gives the random number of this rounding, the same at every call
     */
    public static RuleRequest of(BigDecimal number, Place place, DoubleSupplier draw) {
        return new RuleRequest(number, place, draw);
    }

    /** Returns the unrounded number. */
    public BigDecimal number() {
        return number;
    }

    /** Returns the last place that is kept. */
    public Place place() {
        return place;
    }

    /** Returns the number rounded at the place by one of the JDK's modes. */
    public BigDecimal rounded(RoundingMode mode) {
        return number.setScale(place.scale(), mode);
    }

    /** Returns what truncation would drop, as a fraction of a step in [0, 1). It is exactly 0.5 on a tie. */
    public BigDecimal droppedFraction() {
        return number.subtract(rounded(RoundingMode.DOWN)).abs().scaleByPowerOfTen(place.scale());
    }

    /** Returns a uniform draw in [0, 1) that follows from the user's seed. A rule must use no other randomness. */
    public double draw() {
        return draw.getAsDouble();
    }
}
