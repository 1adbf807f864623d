package org.mesurande.cli;

import java.util.List;
import java.util.Locale;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Option;

/** The texts of {@code --help}. */
final class Help {
    private static final Messages MESSAGES = Messages.of(Help.class);
    private static final int OPTION_WIDTH = 24;

    private Help() {}

    static Message usage(String command) {
        return language -> Commands.named(command)
                .messages()
                .get(command + ".usage")
                .in(language)
                .replace("\n", "  |  ");
    }

    static String overview(Locale language) {
        StringBuilder text = new StringBuilder(MESSAGES.get("help.intro").in(language)).append("\n\n");
        for (String name : Commands.NAMES) {
            text.append(entry(
                    name,
                    12,
                    Commands.named(name).messages().get(name + ".summary").in(language)));
        }
        return text + section("examples", MESSAGES.get("help.overview-examples"), language) + "\n"
                + MESSAGES.get("help.more").in(language) + "\n";
    }

    static String of(String name, Locale language) {
        Command command = Commands.named(name);
        Messages own = command.messages();
        return own.get(name + ".summary").in(language) + "\n"
                + section("usage", own.get(name + ".usage"), language)
                + options("options", command.options(), own, "option." + name + ".", language)
                + options(
                        "writing", command.writesResults() ? Option.WRITING : List.of(), MESSAGES, "option.", language)
                + options("everywhere", Option.EVERYWHERE, MESSAGES, "option.", language)
                + section("examples", own.get(name + ".examples"), language);
    }

    private static String section(String heading, Message body, Locale language) {
        return "\n" + MESSAGES.get("help." + heading).in(language) + "\n"
                + body.in(language).indent(2);
    }

    private static String options(
            String heading, List<Option> options, Messages messages, String prefix, Locale language) {
        StringBuilder text = new StringBuilder(
                options.isEmpty() ? "" : "\n" + MESSAGES.get("help." + heading).in(language) + "\n");
        for (Option option : options) {
            String call = ("--" + option.name() + " " + option.value()).strip();
            text.append(entry(
                    call, OPTION_WIDTH, messages.get(prefix + option.name()).in(language)));
        }
        return text.toString();
    }

    private static String entry(String term, int width, String description) {
        String gap = term.length() < width ? " ".repeat(width - term.length()) : "\n" + " ".repeat(width + 2);
        return "  " + term + gap + description + "\n";
    }
}
