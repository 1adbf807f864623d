package org.mesurande.cli.eval;

import java.io.File;
import java.util.List;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.EvaluationRequest;

/** {@code eval}: evaluates a sheet, or one-line definitions. */
public final class EvalCommand implements Command {
    @Override
    public List<Option> options() {
        return List.of(Option.of("to", "UNIT"));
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
        return invocation.print(invocation.engine().evaluate(request));
    }
}
