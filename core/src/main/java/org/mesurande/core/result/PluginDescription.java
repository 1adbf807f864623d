package org.mesurande.core.result;

/** What a plugin says of itself. Its report and its JSON add an example, and an instrument's settings. */
public interface PluginDescription extends Result {
    /** Returns {@code policy}, {@code rule}, {@code precision} or {@code instrument}. */
    String kind();

    /** Returns the name that users type. */
    String id();

    /** Returns {@code built-in}, or the file that it came from. */
    String origin();
}
