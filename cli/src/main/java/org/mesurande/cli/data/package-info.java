/** The commands that read tables. */
@NullMarked
package org.mesurande.cli.data;

import org.jspecify.annotations.NullMarked;
