package org.mesurande.core.result;

import java.util.List;
import org.mesurande.api.Warning;

/** What is wrong with how a result is written. */
public interface Check extends Result {
    /** Returns what breaks the policy, each with a code such as {@code places-differ}. */
    List<Warning> findings();

    /** Tells whether nothing does. */
    default boolean ok() {
        return findings().isEmpty();
    }

    /** Returns the right writing. */
    WrittenResult written();
}
