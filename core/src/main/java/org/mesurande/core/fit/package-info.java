/** Straight lines fitted to data. */
@NullMarked
package org.mesurande.core.fit;

import org.jspecify.annotations.NullMarked;
