package org.mesurande.api.rounding;

import java.math.BigDecimal;
import org.mesurande.api.Plugin;

/** <em>Which way</em> a number goes at the place where it is cut. */
public interface RoundingRule extends Plugin {
    /**
     * Returns one of the two multiples of the place's step that enclose the number, or the number itself if it is such
     * a multiple. The scale of the answer does not matter.
     */
    BigDecimal round(RuleRequest request);
}
