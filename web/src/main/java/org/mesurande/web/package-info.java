/** Starts the server, and ties the routes together. */
@NullMarked
package org.mesurande.web;

import org.jspecify.annotations.NullMarked;
