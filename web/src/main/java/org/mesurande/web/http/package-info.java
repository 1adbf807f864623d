/** HTTP with stated limits, on Jetty. It knows no route. */
@NullMarked
package org.mesurande.web.http;

import org.jspecify.annotations.NullMarked;
