package org.mesurande.cli.digits;

import java.util.List;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.CalculationRequest;

/** {@code calc}: significant-figure arithmetic. */
public final class CalcCommand implements Command {
    @Override
    public List<Option> options() {
        return List.of(Option.of("to", "UNIT"), Option.of("precision", "ID"));
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        CalculationRequest request = CalculationRequest.of(arguments.operand());
        request = arguments.text("to").map(request::withUnit).orElse(request);
        request = arguments.text("precision").map(request::withPrecisionRule).orElse(request);
        return invocation.print(invocation.engine().calculate(request));
    }
}
