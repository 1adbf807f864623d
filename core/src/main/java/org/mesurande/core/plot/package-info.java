/** Charts as data, and their drawing in SVG and TikZ. */
@NullMarked
package org.mesurande.core.plot;

import org.jspecify.annotations.NullMarked;
