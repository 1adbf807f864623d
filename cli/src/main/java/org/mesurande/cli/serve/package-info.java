/** The command that starts the web module. */
@NullMarked
package org.mesurande.cli.serve;

import org.jspecify.annotations.NullMarked;
