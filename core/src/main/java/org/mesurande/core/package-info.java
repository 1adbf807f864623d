/** The engine: the {@link org.mesurande.core.Mesurande} facade and the {@link org.mesurande.core.Uncertain} number. */
@NullMarked
package org.mesurande.core;

import org.jspecify.annotations.NullMarked;
