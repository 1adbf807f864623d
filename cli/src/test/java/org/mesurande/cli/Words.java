package org.mesurande.cli;

import java.util.regex.Pattern;

/** Splits a command into words as a shell would, for the little that the manual uses: quotes, and a comment. */
final class Words {
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");

    private Words() {}

    static String[] of(String command) {
        return WORD.matcher(command)
                .results()
                .map(match -> match.group())
                .takeWhile(word -> !word.startsWith("#"))
                .map(word -> word.replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toArray(String[]::new);
    }
}
