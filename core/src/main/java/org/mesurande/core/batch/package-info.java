/** Rounds a whole table of results, row by row. */
@NullMarked
package org.mesurande.core.batch;

import org.jspecify.annotations.NullMarked;
