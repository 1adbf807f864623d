/** What the facade is asked. A request is immutable, and holds texts as the user typed them. */
@NullMarked
package org.mesurande.core.request;

import org.jspecify.annotations.NullMarked;
