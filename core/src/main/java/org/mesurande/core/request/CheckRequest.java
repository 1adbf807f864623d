package org.mesurande.core.request;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks whether a result is written as the policy requires. */
public final class CheckRequest {
    private final String written;
    private final @Nullable String unrounded;

    private CheckRequest(String written, @Nullable String unrounded) {
        this.written = written;
        this.unrounded = unrounded;
    }

    /** Returns a request for a result as someone wrote it. */
    public static CheckRequest of(String written) {
        return new CheckRequest(written, null);
    }

    /** Also checks the digits and the unit against the result before rounding. */
    public CheckRequest withUnrounded(String result) {
        return new CheckRequest(written, result);
    }

    /** Returns the result as it was written. */
    public String written() {
        return written;
    }

    /** Returns the result before rounding, if set. */
    public Optional<String> unrounded() {
        return Optional.ofNullable(unrounded);
    }
}
