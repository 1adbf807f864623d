/** The built-in instrument models, and the tables that they read. */
@NullMarked
package org.mesurande.instruments;

import org.jspecify.annotations.NullMarked;
