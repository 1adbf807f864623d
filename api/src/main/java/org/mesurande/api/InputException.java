package org.mesurande.api;

import java.util.Locale;
import org.mesurande.api.internal.Typography;

/** Bad input: the user can mend it. The reason says what was received and what would be accepted. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;
    private final Location location;

    /** Creates an error whose place is not known yet. */
    public InputException(Message reason) {
        this(reason, Location.UNKNOWN);
    }

    /** Creates an error at a place. */
    public InputException(Message reason, Location location) {
        this.reason = reason;
        this.location = location;
    }

    /** Returns this error at a place, unless it already has one: the innermost place is the most precise. */
    public InputException at(Location place) {
        return location.toString().isEmpty() ? new InputException(reason, place) : this;
    }

    /** Returns the cause, without the place. */
    public Message reason() {
        return reason;
    }

    /** Returns the place, or {@link Location#UNKNOWN}. */
    public Location location() {
        return location;
    }

    /** Returns the place and the cause, in a language. */
    public String getMessage(Locale language) {
        String place = location.toString();
        return (place.isEmpty() ? "" : place + (Typography.isFrench(language) && location.line() == 0 ? " : " : ": "))
                + reason.in(language);
    }

    /** Returns the place and the cause, in English. */
    @Override
    public String getMessage() {
        return getMessage(Locale.ENGLISH);
    }
}
