package org.mesurande.core.result;

import java.util.List;

/** A typed result, rounded. */
public interface Rounding extends Result {
    /** Returns the result under the policy in force. */
    WrittenResult written();

    /** Returns the result under every policy if that was asked for, and else an empty list. */
    List<? extends WrittenResult> underEveryPolicy();
}
