package org.mesurande.cli.data;

import java.util.ArrayList;
import java.util.List;
import org.mesurande.api.Location;
import org.mesurande.api.Messages;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.TableOptions;

/** The options that every command on a table shares. */
final class TableArguments {
    /** Those that decide how a table is read. */
    static final List<Option> READING = List.of(
            Option.of("worksheet", "NAME"),
            Option.of("encoding", "NAME"),
            Option.of("separator", "comma|semicolon|tab|space|none"),
            Option.of("decimal", "comma|point"),
            Option.of("header", "LINE"),
            Option.of("first-line", "LINE"),
            Option.of("last-line", "LINE"));

    private static final Messages MESSAGES = Messages.of(TableArguments.class);

    private TableArguments() {}

    /** Returns a command's own options, then those that decide how a table is read. */
    static List<Option> after(Option... own) {
        List<Option> options = new ArrayList<>(List.of(own));
        options.addAll(READING);
        return options;
    }

    static TableOptions read(Arguments arguments) {
        TableOptions options = TableOptions.detected();
        options = arguments.text("worksheet").map(options::withWorksheet).orElse(options);
        options = arguments.text("encoding").map(options::withEncoding).orElse(options);
        options = arguments.text("separator").map(options::withSeparator).orElse(options);
        options = arguments.text("decimal").map(options::withDecimal).orElse(options);
        options = arguments.integer("header").map(options::withHeader).orElse(options);
        options = arguments.integer("first-line").map(options::withFirstLine).orElse(options);
        return arguments.integer("last-line").map(options::withLastLine).orElse(options);
    }

    /** Refuses options that would be ignored, since no table is given. */
    static void refuse(Arguments arguments, List<Option> options) {
        for (Option option : options) {
            if (arguments.has(option.name())) {
                throw MESSAGES.error("needs-file", "--" + option.name());
            }
        }
    }

    /** Reads {@code --exclude}, which may be repeated, and may hold several ranks. */
    static List<Integer> ranks(Arguments arguments) {
        List<Integer> ranks = new ArrayList<>();
        for (String list : arguments.all("exclude")) {
            for (String rank : list.strip().split("[;, ]+", -1)) {
                try {
                    ranks.add(Integer.parseInt(rank));
                } catch (NumberFormatException e) {
                    throw MESSAGES.error("not-a-rank", rank).at(Location.ofField("--exclude"));
                }
            }
        }
        return ranks;
    }
}
