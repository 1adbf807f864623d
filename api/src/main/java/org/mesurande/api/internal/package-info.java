/** Shared with the core module alone. Not part of the API: it may change in any release. */
@NullMarked
package org.mesurande.api.internal;

import org.jspecify.annotations.NullMarked;
