package org.mesurande.cli.data;

import java.io.File;
import java.util.List;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.StatisticsRequest;
import org.mesurande.core.result.Statistics;

/** {@code stats}: describes a series from a file, a typed list or a summary. */
public final class StatsCommand implements Command {
    @Override
    public List<Option> options() {
        return TableArguments.after(
                Option.repeated("column", "COLUMN"),
                Option.of("formula", "FORMULA"),
                Option.of("unit", "UNIT"),
                Option.repeated("exclude", "RANK"),
                Option.of("probability", "P"),
                Option.of("bins", "N"),
                Option.of("histogram", "counts|frequencies|density"),
                Option.of("plot", "FILE"),
                Option.of("mean", "VALUE"),
                Option.of("s", "VALUE"),
                Option.of("n", "N"));
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        StatisticsRequest request =
                source(invocation).withColumns(arguments.all("column")).withExcluded(TableArguments.ranks(arguments));
        request = arguments.text("formula").map(request::withFormula).orElse(request);
        request = arguments.text("unit").map(request::withUnit).orElse(request);
        request = arguments.text("probability").map(request::withProbability).orElse(request);
        request = arguments.integer("bins").map(request::withBins).orElse(request);
        request = arguments.text("histogram").map(request::withHistogram).orElse(request);
        Statistics statistics = invocation.engine().statistics(request);
        invocation.plot(statistics);
        return invocation.print(statistics);
    }

    private StatisticsRequest source(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        if (arguments.has("mean") || arguments.has("s") || arguments.has("n")) {
            if (!(arguments.has("mean")
                    && arguments.has("s")
                    && arguments.has("n")
                    && arguments.operands().isEmpty())) {
                throw messages().error("stats.summary-alone");
            }
            TableArguments.refuse(arguments, TableArguments.READING);
            return StatisticsRequest.ofSummary(
                    arguments.all("mean").get(0),
                    arguments.all("s").get(0),
                    arguments.integer("n").orElseThrow());
        }
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE);
        if (isFile(operands.get(0), operands.size() == 1)) {
            return StatisticsRequest.of(invocation.file(arguments.operand()))
                    .withTableOptions(TableArguments.read(arguments));
        }
        TableArguments.refuse(arguments, TableArguments.READING);
        return StatisticsRequest.of(String.join(" ; ", operands));
    }

    /** A file may be named like a number, and a missing one must still be reported as a file. */
    private static boolean isFile(String operand, boolean alone) {
        String text = operand.strip();
        if (text.equals("-") || (alone && new File(operand).exists())) {
            return true;
        }
        return !text.isEmpty()
                && !text.contains(";")
                && (Character.isLetter(text.charAt(0))
                        || text.matches("(?i)\\.{0,2}/.*|.*\\.(csv|tsv|txt|dat|xlsx?|ods)"));
    }
}
