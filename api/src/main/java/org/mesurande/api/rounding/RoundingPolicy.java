package org.mesurande.api.rounding;

import org.mesurande.api.Plugin;

/** An institution's convention: <em>where</em> a value and its uncertainty are cut, and how they are written. */
public interface RoundingPolicy extends Plugin {
    /**
     * Returns the place at which both the value and the uncertainty stop. The uncertainty must not round to zero there,
     * nor keep more than 20 digits.
     */
    Place place(PlaceRequest request);

    /** Returns the id of the {@link RoundingRule} for the value, unless the user asks for another. */
    default String valueRule() {
        return "half-up";
    }

    /** Returns the id of the {@link RoundingRule} for the uncertainty, unless the user asks for another. */
    default String uncertaintyRule() {
        return valueRule();
    }

    /** Returns the written form, unless the user asks for another. */
    default Style style() {
        return Style.PLUS_MINUS;
    }

    /** Returns which uncertainty an evaluation writes, unless the sheet asks for another. */
    default Coverage coverage() {
        return Coverage.standard();
    }

    /** Tells whether the trailing zeros of an integer such as 2500 may or may not be significant. */
    default boolean trailingZerosAreAmbiguous() {
        return true;
    }
}
