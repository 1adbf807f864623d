package org.mesurande.cli.digits;

import java.util.List;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.ComparisonRequest;
import org.mesurande.core.result.Decision;

/** {@code compare}: z-scores and conformity. */
public final class CompareCommand implements Command {
    @Override
    public List<Option> options() {
        return List.of(
                Option.of("threshold", "Z"),
                Option.of("lower", "LIMIT"),
                Option.of("upper", "LIMIT"),
                Option.of("plot", "FILE"));
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        List<String> operands = arguments.operands(1, Integer.MAX_VALUE);
        ComparisonRequest request = ComparisonRequest.of(operands.get(0), operands.subList(1, operands.size()));
        request = arguments.decimal("threshold").map(request::withThreshold).orElse(request);
        request = arguments.text("lower").map(request::withLower).orElse(request);
        request = arguments.text("upper").map(request::withUpper).orElse(request);
        Decision decision = invocation.engine().compare(request);
        invocation.plot(decision);
        return invocation.print(decision);
    }
}
