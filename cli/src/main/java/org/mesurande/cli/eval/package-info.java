/** The command that evaluates a measurement. */
@NullMarked
package org.mesurande.cli.eval;

import org.jspecify.annotations.NullMarked;
