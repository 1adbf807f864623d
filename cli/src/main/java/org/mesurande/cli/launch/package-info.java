/** Links a runtime that starts quickly. The launchers and the build call it; no command does. */
@NullMarked
package org.mesurande.cli.launch;

import org.jspecify.annotations.NullMarked;
