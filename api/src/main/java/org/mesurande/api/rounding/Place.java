package org.mesurande.api.rounding;

import java.math.BigDecimal;

/**
 * A decimal place: the last digit that is kept.
 *
 * @param exponent its power of ten: −2 for hundredths, 1 for tens
 */
public record Place(int exponent) {
    /** Returns the place of the last digit of a number as it is written: hundredths for 6.80. */
    public static Place ofLastDigit(BigDecimal number) {
        return new Place(-number.scale());
    }

    /** Returns the scale of a {@link BigDecimal} that stops at this place. */
    public int scale() {
        return -exponent;
    }

    /** Returns one unit at this place: 0.01 for hundredths. */
    public BigDecimal step() {
        return BigDecimal.ONE.scaleByPowerOfTen(exponent);
    }
}
