package org.mesurande.api;

import java.util.List;
import java.util.Optional;

/**
 * What the four SPIs have in common. A plugin is found by {@link java.util.ServiceLoader}, built once, and called
 * from several threads: it keeps no state. An SPI grows only by default methods and by new accessors on its request.
 */
public interface Plugin {
    /** Returns the name that users type: lower-case letters, digits and hyphens. */
    String id();

    /** Returns other names that mean the same plugin. */
    default List<String> aliases() {
        return List.of();
    }

    /** Returns one sentence on what it does. */
    Message description();

    /** Returns the title of the publication that it follows, if there is one. */
    default Optional<String> publication() {
        return Optional.empty();
    }
}
