package org.mesurande.core.result;

import java.util.List;

/**
 * The plugins in force. Its warnings name the files that could not be loaded ({@code plugin-broken}), the ids that are
 * claimed twice ({@code plugin-duplicate}), and the plugins that failed to describe themselves ({@code plugin-fault}).
 */
public interface PluginList extends Result {
    /** Returns the policies, the rules, the precision rules, then the instruments. */
    List<? extends PluginDescription> plugins();
}
