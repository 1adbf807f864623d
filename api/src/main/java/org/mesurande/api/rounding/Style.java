package org.mesurande.api.rounding;

/** How a value and its uncertainty are set on the line. */
public enum Style {
    /** {@code (100.3 ± 0.8) Ω}. */
    PLUS_MINUS("pm"),
    /** {@code 100.3(8) Ω}. */
    CONCISE("concise"),
    /** {@code R = 100.3 Ω ; u(R) = 0.8 Ω}. */
    SEPARATE("separate");

    private final String id;

    Style(String id) {
        this.id = id;
    }

    /** Returns the name that users type. */
    public String id() {
        return id;
    }
}
