/** Sets a result against references and against limits. */
@NullMarked
package org.mesurande.core.decision;

import org.jspecify.annotations.NullMarked;
