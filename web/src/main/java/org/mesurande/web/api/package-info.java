/** The HTTP API: each command's fields become a request to the engine. */
@NullMarked
package org.mesurande.web.api;

import org.jspecify.annotations.NullMarked;
