package org.mesurande.cli.eval;

import java.io.File;
import java.util.List;
import org.mesurande.api.Location;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.EvaluationRequest;
import org.mesurande.core.result.Evaluation;

/** {@code eval}: evaluates a sheet, or one-line definitions. */
public final class EvalCommand implements Command {
    @Override
    public List<Option> options() {
        return List.of(
                Option.of("to", "UNIT"),
                Option.flag("monte-carlo"),
                Option.of("trials", "N"),
                Option.of("threads", "N"));
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE);
        String first = operands.get(0);
        EvaluationRequest request = operands.size() == 1 && (!first.contains("=") || new File(first).isFile())
                ? EvaluationRequest.ofSheet(invocation.file(first))
                : EvaluationRequest.ofDefinitions(operands);
        request = arguments.text("to").map(request::withUnit).orElse(request);
        return invocation.print(evaluate(invocation, withSimulation(request, arguments)));
    }

    private EvaluationRequest withSimulation(EvaluationRequest plain, Arguments arguments) {
        EvaluationRequest request = arguments.has("monte-carlo") ? plain.withMonteCarlo() : plain;
        if (arguments.has("trials")) {
            request = request.withTrials(arguments.whole("trials").orElseThrow());
        }
        if (!arguments.has("threads")) {
            return request;
        }
        int threads = arguments.integer("threads").orElseThrow();
        if (threads < 1) {
            throw messages().error("threads.none", threads).at(Location.ofField("--threads"));
        }
        return request.withThreads(threads);
    }

    private static Evaluation evaluate(Invocation invocation, EvaluationRequest request) {
        if (!invocation.terminal().interactive()) {
            return invocation.engine().evaluate(request);
        }
        try (ProgressLine progress = new ProgressLine(invocation.terminal(), invocation.language(), System::nanoTime)) {
            return invocation.engine().evaluate(request.withProgress(progress));
        }
    }
}
