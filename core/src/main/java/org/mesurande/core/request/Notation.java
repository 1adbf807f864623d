package org.mesurande.core.request;

/** Whether a result is written with a power of ten. */
public enum Notation {
    /** Decimal, unless the power is below −3 or trailing zeros would mislead. */
    AUTO,
    /** Never a power of ten. */
    DECIMAL,
    /** One digit before the decimal mark. */
    SCIENTIFIC,
    /** A power that is a multiple of three. */
    ENGINEERING
}
