/** The law of propagation of uncertainty: derivatives, units, covariance, degrees of freedom and coverage. */
@NullMarked
package org.mesurande.core.propagation;

import org.jspecify.annotations.NullMarked;
