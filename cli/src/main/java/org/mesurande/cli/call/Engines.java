package org.mesurande.cli.call;

import org.mesurande.core.Mesurande;

/** Loads the engine with the plugins in force. */
final class Engines {
    private Engines() {}

    static Mesurande load(Invocation invocation) {
        return Mesurande.load();
    }
}
