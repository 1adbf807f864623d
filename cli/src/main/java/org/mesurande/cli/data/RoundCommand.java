package org.mesurande.cli.data;

import java.util.List;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.RoundRequest;

/** {@code round}: writes a result by a policy. */
public final class RoundCommand implements Command {
    @Override
    public List<Option> options() {
        return List.of(
                Option.of("to", "UNIT"), Option.of("decimals", "N"), Option.of("digits", "N"), Option.flag("all"));
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        RoundRequest request = RoundRequest.of(arguments.operand()).withEveryPolicy(arguments.has("all"));
        request = arguments.text("to").map(request::withUnit).orElse(request);
        request = arguments.integer("decimals").map(request::withDecimals).orElse(request);
        request = arguments.integer("digits").map(request::withDigits).orElse(request);
        return invocation.print(invocation.engine().round(request));
    }
}
