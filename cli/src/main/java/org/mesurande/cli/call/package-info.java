/** What a command is given: its options and arguments, the engine, and where its result goes. */
@NullMarked
package org.mesurande.cli.call;

import org.jspecify.annotations.NullMarked;
