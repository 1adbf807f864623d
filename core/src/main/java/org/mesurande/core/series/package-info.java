/** The statistics of a series of observations. */
@NullMarked
package org.mesurande.core.series;

import org.jspecify.annotations.NullMarked;
