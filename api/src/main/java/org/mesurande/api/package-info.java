/** Quantities and units, texts in two languages, errors, and what every plugin has in common. */
@NullMarked
package org.mesurande.api;

import org.jspecify.annotations.NullMarked;
