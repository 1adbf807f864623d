/** The command line: it turns arguments into a request, and prints the result. */
@NullMarked
package org.mesurande.cli;

import org.jspecify.annotations.NullMarked;
