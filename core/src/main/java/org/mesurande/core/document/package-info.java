/** YAML and JSON as one tree that keeps text and positions, and JSON as it is written. */
@NullMarked
package org.mesurande.core.document;

import org.jspecify.annotations.NullMarked;
