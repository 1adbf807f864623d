/** The page's files, and the routes that only the page uses. */
@NullMarked
package org.mesurande.web.page;

import org.jspecify.annotations.NullMarked;
