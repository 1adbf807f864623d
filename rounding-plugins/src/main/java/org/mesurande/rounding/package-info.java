/** The built-in rounding policies, rounding rules and precision rules. */
@NullMarked
package org.mesurande.rounding;

import org.jspecify.annotations.NullMarked;
