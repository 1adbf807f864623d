/** Finds plugins, binds and validates their settings, and holds them to their contracts. */
@NullMarked
package org.mesurande.core.plugin;

import org.jspecify.annotations.NullMarked;
