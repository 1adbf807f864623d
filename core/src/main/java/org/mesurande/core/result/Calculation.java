package org.mesurande.core.result;

import java.util.OptionalInt;

/** The result of significant-figure arithmetic. */
public interface Calculation extends Result {
    /** Returns the result, rounded once. */
    WrittenResult written();

    /** Returns its number of significant digits, unless it is exact. */
    OptionalInt digits();
}
