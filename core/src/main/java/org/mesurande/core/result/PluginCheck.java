package org.mesurande.core.result;

import java.util.List;
import org.mesurande.api.Warning;

/** Whether the plugins of a file load and keep their contracts. */
public interface PluginCheck extends Result {
    /** Tells whether nothing was found. */
    boolean ok();

    /** Returns what is wrong: for each plugin, the first case of each kind of failure. */
    List<Warning> findings();
}
