/** The jobs about digits: rounding a typed result, significant-figure arithmetic, and checking a written result. */
@NullMarked
package org.mesurande.core.digits;

import org.jspecify.annotations.NullMarked;
