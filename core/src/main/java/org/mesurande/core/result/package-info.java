/** What the facade answers. These interfaces are not for implementing: they gain methods in later releases. */
@NullMarked
package org.mesurande.core.result;

import org.jspecify.annotations.NullMarked;
