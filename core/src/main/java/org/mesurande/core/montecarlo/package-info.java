/** The propagation of distributions (JCGM 101). */
@NullMarked
package org.mesurande.core.montecarlo;

import org.jspecify.annotations.NullMarked;
