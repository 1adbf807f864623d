/** Evaluates a sheet, and reports on it. */
@NullMarked
package org.mesurande.core.evaluation;

import org.jspecify.annotations.NullMarked;
