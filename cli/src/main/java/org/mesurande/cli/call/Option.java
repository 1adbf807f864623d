package org.mesurande.cli.call;

import java.util.List;

/**
 * An option of a command. Its help stands in the bundles under {@code option.COMMAND.NAME}, or under {@code
 * option.NAME} if every command has it.
 *
 * @param name without its two hyphens
 * @param value what stands for its value in the help: a word, or choices with {@code |}; empty if it takes none
 */
public record Option(String name, String value, boolean repeatable) {
    public static final List<Option> EVERYWHERE = List.of(
            of("lang", "fr|en"),
            of("format", "text|json|markdown|latex|html"),
            of("output", "FILE"),
            repeated("plugins", "DIR"),
            flag("ascii"),
            flag("help"));

    public static final List<Option> WRITING = List.of(
            of("policy", "ID"),
            of("rule", "ID"),
            of("style", "pm|concise|separate"),
            of("notation", "auto|decimal|scientific|engineering"),
            flag("group"),
            of("seed", "N"),
            flag("explain"));

    public static Option flag(String name) {
        return new Option(name, "", false);
    }

    public static Option of(String name, String value) {
        return new Option(name, value, false);
    }

    public static Option repeated(String name, String value) {
        return new Option(name, value, true);
    }

    public boolean isFlag() {
        return value.isEmpty();
    }
}
