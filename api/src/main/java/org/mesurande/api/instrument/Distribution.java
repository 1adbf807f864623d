package org.mesurande.api.instrument;

import java.util.Locale;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;

/** The probability distributions of a source of uncertainty (JCGM 101, 6.4). More may come. */
public enum Distribution {
    /** Gaussian. */
    NORMAL,
    /** Uniform over ± a: u = a/√3. */
    RECTANGULAR,
    /** Triangular over ± a: u = a/√6. */
    TRIANGULAR,
    /** U-shaped over ± a, as for a sinusoidal drift: u = a/√2. */
    ARCSINE,
    /** A trapezoid over ± a whose top is β times its base: u = a·√((1 + β²)/6). */
    TRAPEZOIDAL,
    /** Rectangular, with a half-width a known only to ± d: u = √(a²/3 + d²/9). */
    CURVILINEAR,
    /** Student's t, scaled. The first order takes the scale as the standard uncertainty. */
    STUDENT;

    private static final Messages MESSAGES = Messages.of(Distribution.class);

    /** Returns the name that users type. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the name for a report. */
    public Message label() {
        return MESSAGES.get("distribution." + id());
    }
}
