/** The commands for instruments and plugins. */
@NullMarked
package org.mesurande.cli.plugins;

import org.jspecify.annotations.NullMarked;
