package org.mesurande.cli.data;

import java.util.List;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.FitRequest;
import org.mesurande.core.result.Fit;

/** {@code fit}: a straight line through two columns of a table. */
public final class FitCommand implements Command {
    @Override
    public List<Option> options() {
        return TableArguments.after(
                Option.of("x", "COLUMN"),
                Option.of("y", "COLUMN"),
                Option.of("ux", "COLUMN|SIZE"),
                Option.of("uy", "COLUMN|SIZE"),
                Option.flag("through-origin"),
                Option.repeated("at", "X"),
                Option.repeated("invert", "Y-LIST"),
                Option.repeated("exclude", "RANK"),
                Option.of("probability", "P"),
                Option.of("plot", "FILE"));
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        FitRequest request = FitRequest.of(invocation.file(arguments.operand()))
                .withTableOptions(TableArguments.read(arguments))
                .withThroughOrigin(arguments.has("through-origin"))
                .withPredictions(arguments.all("at"))
                .withInversions(arguments.all("invert"))
                .withExcluded(TableArguments.ranks(arguments));
        request = arguments.text("x").map(request::withX).orElse(request);
        request = arguments.text("y").map(request::withY).orElse(request);
        request = arguments.text("ux").map(request::withUncertaintyOfX).orElse(request);
        request = arguments.text("uy").map(request::withUncertaintyOfY).orElse(request);
        request = arguments.text("probability").map(request::withProbability).orElse(request);
        Fit fit = invocation.engine().fit(request);
        invocation.plot(fit);
        return invocation.print(fit);
    }
}
