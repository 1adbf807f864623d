/** The classroom commands: calculate, compare and check. */
@NullMarked
package org.mesurande.cli.digits;

import org.jspecify.annotations.NullMarked;
