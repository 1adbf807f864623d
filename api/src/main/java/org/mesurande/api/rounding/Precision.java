package org.mesurande.api.rounding;

import java.math.BigDecimal;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** How far a result is known: to a number of significant digits, or to a decimal place. They differ at a carry. */
public final class Precision {
    private final int digits;
    private final @Nullable Place place;

    private Precision(int digits, @Nullable Place place) {
        this.digits = digits;
        this.place = place;
    }

    /** Returns a number of significant digits. Zero or fewer means that not even the first digit is known. */
    public static Precision ofDigits(int digits) {
        return new Precision(digits, null);
    }

    /** Returns a last decimal place. */
    public static Precision ofPlace(Place place) {
        return new Precision(0, place);
    }

    /** Returns the number of significant digits, if the precision is given that way. */
    public OptionalInt digits() {
        return place == null ? OptionalInt.of(digits) : OptionalInt.empty();
    }

    /** Returns the last known place of an unrounded result. Zero counts as having its first digit at the units. */
    public Place placeIn(BigDecimal result) {
        return place != null
                ? place
                : Digits.of(result.signum() == 0 ? BigDecimal.ONE : result).placeKeeping(digits);
    }
}
