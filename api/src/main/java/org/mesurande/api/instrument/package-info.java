/** The SPI that turns a reading and an instrument's settings into sources of uncertainty. */
@NullMarked
package org.mesurande.api.instrument;

import org.jspecify.annotations.NullMarked;
