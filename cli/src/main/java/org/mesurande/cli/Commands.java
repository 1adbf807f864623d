package org.mesurande.cli;

import java.util.ArrayList;
import java.util.List;
import org.mesurande.api.Messages;
import org.mesurande.api.Spelling;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Option;
import org.mesurande.cli.data.FitCommand;
import org.mesurande.cli.data.RoundCommand;
import org.mesurande.cli.data.StatsCommand;
import org.mesurande.cli.digits.CalcCommand;
import org.mesurande.cli.digits.CheckCommand;
import org.mesurande.cli.digits.CompareCommand;
import org.mesurande.cli.eval.EvalCommand;
import org.mesurande.cli.plugins.InstrumentCommand;
import org.mesurande.cli.plugins.PluginsCommand;
import org.mesurande.cli.serve.ServeCommand;

/** The commands. Only the one that is called is loaded. */
final class Commands {
    static final List<String> NAMES =
            List.of("eval", "round", "instrument", "stats", "fit", "calc", "compare", "check", "plugins", "serve");
    private static final Messages MESSAGES = Messages.of(Commands.class);

    private Commands() {}

    static Command named(String name) {
        return switch (name) {
            case "eval" -> new EvalCommand();
            case "round" -> new RoundCommand();
            case "calc" -> new CalcCommand();
            case "compare" -> new CompareCommand();
            case "check" -> new CheckCommand();
            case "stats" -> new StatsCommand();
            case "fit" -> new FitCommand();
            case "instrument" -> new InstrumentCommand();
            case "plugins" -> new PluginsCommand();
            case "serve" -> new ServeCommand();
            default -> throw MESSAGES.error("command.unknown", name, Spelling.advice(name, NAMES));
        };
    }

    /** Returns every option of a command, its own first. */
    static List<Option> allOptions(Command command) {
        List<Option> options = new ArrayList<>(command.options());
        options.addAll(command.writesResults() ? Option.WRITING : List.of());
        options.addAll(Option.EVERYWHERE);
        return options;
    }
}
