package org.mesurande.api.rounding;

import java.math.BigDecimal;
import org.mesurande.api.internal.Decimals;

/** The significant digits of a number that is not zero. */
public final class Digits {
    private final BigDecimal number;

    private Digits(BigDecimal number) {
        this.number = number;
    }

    /**
     * Returns the digits of a number, whatever its sign.
     *
     * @throws IllegalArgumentException if it is zero
     */
    public static Digits of(BigDecimal number) {
        if (number.signum() == 0) {
            throw new IllegalArgumentException("number is zero, and has no significant digit");
        }
        return new Digits(number.abs());
    }

    /** Returns the first significant digit, from 1 to 9. */
    public int first() {
        return leading(1);
    }

    /** Returns the first digits, unrounded, as an integer: the first three of 0.03549 are 354. */
    public int leading(int count) {
        return number.scaleByPowerOfTen(placeKeeping(count).scale()).intValue();
    }

    /** Returns the place of the last digit when a number of significant digits is kept. */
    public Place placeKeeping(int count) {
        return new Place(Decimals.magnitude(number) - count + 1);
    }
}
