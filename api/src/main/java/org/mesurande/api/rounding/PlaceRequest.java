package org.mesurande.api.rounding;

import java.math.BigDecimal;
import java.util.function.Function;

/** What a {@link RoundingPolicy} is asked: an unrounded value and its uncertainty, in one unit. */
public final class PlaceRequest {
    private final BigDecimal value;
    private final BigDecimal uncertainty;
    private final Function<Place, BigDecimal> rounding;

    private PlaceRequest(BigDecimal value, BigDecimal uncertainty, Function<Place, BigDecimal> rounding) {
        this.value = value;
        this.uncertainty = uncertainty;
        this.rounding = rounding;
    }

    /**
     * Returns a request.
     *
     * @param rounding rounds the uncertainty at a place, by the rule in force
     * @throws IllegalArgumentException if the uncertainty is not above zero
     */
    public static PlaceRequest of(BigDecimal value, BigDecimal uncertainty, Function<Place, BigDecimal> rounding) {
        if (uncertainty.signum() <= 0) {
            throw new IllegalArgumentException("uncertainty must be above zero: " + uncertainty);
        }
        return new PlaceRequest(value, uncertainty, rounding);
    }

    /** Returns the unrounded value. */
    public BigDecimal value() {
        return value;
    }

    /** Returns the unrounded uncertainty that will be written, always above zero. */
    public BigDecimal uncertainty() {
        return uncertainty;
    }

    /** Returns the uncertainty as the rule in force would round it at a trial place. */
    public BigDecimal uncertaintyRoundedAt(Place place) {
        return rounding.apply(place);
    }

    /** Returns the place at which the uncertainty has a number of digits once rounded: 0.0996 to two is 0.10. */
    public Place placeKeepingAfterCarry(int digits) {
        Place trial = Digits.of(uncertainty).placeKeeping(digits);
        return Digits.of(uncertaintyRoundedAt(trial)).placeKeeping(digits);
    }
}
