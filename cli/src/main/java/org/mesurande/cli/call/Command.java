package org.mesurande.cli.call;

import java.util.List;
import org.mesurande.api.Messages;

/**
 * One command. Its bundles hold {@code NAME.summary}, {@code NAME.usage}, {@code NAME.examples} (one per line) and
 * {@code option.NAME.OPTION}.
 */
public interface Command {
    /** The exit status of a check that found something. */
    int FINDINGS = 1;

    /** Returns its own options, beside those that every command has. */
    List<Option> options();

    /** Tells whether it writes a result, and so takes the options of the policy. */
    default boolean writesResults() {
        return true;
    }

    /** Returns the words that may follow it, for the shell's completion. */
    default List<String> subcommands() {
        return List.of();
    }

    /** Returns the bundles of its package. */
    default Messages messages() {
        return Messages.of(getClass());
    }

    /** Runs it, and returns the exit status. */
    int run(Invocation invocation);
}
