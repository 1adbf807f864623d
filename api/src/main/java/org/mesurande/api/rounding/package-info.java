/** The SPIs that decide digits: where to cut, which way to go at the cut, and what survives an operation. */
@NullMarked
package org.mesurande.api.rounding;

import org.jspecify.annotations.NullMarked;
