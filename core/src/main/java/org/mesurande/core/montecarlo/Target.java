package org.mesurande.core.montecarlo;

import org.mesurande.api.Unit;
import org.mesurande.core.propagation.Budget;
import org.mesurande.core.propagation.Term;

/**
 * A result to simulate.
 *
 * @param number the result in its unit
 * @param budget its first order
 */
public record Target(String name, Term number, Unit unit, Budget budget) {
    /** Tells whether the first order gives it an uncertainty, which it does not where a derivative is infinite. */
    public boolean hasFirstOrder() {
        return number.singularity() == null;
    }
}
