/** Writes a sheet as the NumPy simulation that a pupil could have written. */
@NullMarked
package org.mesurande.core.python;

import org.jspecify.annotations.NullMarked;
