package org.mesurande.api.rounding;

import java.util.Optional;
import org.mesurande.api.Plugin;

/** How many digits survive an operation on numbers that have no stated uncertainty. */
public interface PrecisionRule extends Plugin {
    /** Returns the precision of the result, or nothing if this rule does not deal with the operation. */
    Optional<Precision> precision(PrecisionRequest request);
}
