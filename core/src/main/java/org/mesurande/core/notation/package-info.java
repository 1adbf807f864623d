/** Reads typed results and lists, and writes rounded ones. */
@NullMarked
package org.mesurande.core.notation;

import org.jspecify.annotations.NullMarked;
