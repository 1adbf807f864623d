package org.mesurande.cli.data;

import java.util.List;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.RoundRequest;
import org.mesurande.core.request.RoundTableRequest;

/** {@code round}: writes a result by a policy, or each row of a table. */
public final class RoundCommand implements Command {
    private static final Option VALUE = Option.of("value", "COLUMN");
    private static final Option UNCERTAINTY = Option.of("uncertainty", "COLUMN|SIZE");

    @Override
    public List<Option> options() {
        return TableArguments.after(
                Option.of("to", "UNIT"),
                Option.of("decimals", "N"),
                Option.of("digits", "N"),
                Option.flag("all"),
                Option.of("file", "FILE"),
                VALUE,
                UNCERTAINTY);
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        if (arguments.has("file")) {
            return roundTable(invocation);
        }
        TableArguments.refuse(arguments, TableArguments.after(VALUE, UNCERTAINTY));
        RoundRequest request = RoundRequest.of(arguments.operand()).withEveryPolicy(arguments.has("all"));
        request = arguments.text("to").map(request::withUnit).orElse(request);
        request = arguments.integer("decimals").map(request::withDecimals).orElse(request);
        request = arguments.integer("digits").map(request::withDigits).orElse(request);
        return invocation.print(invocation.engine().round(request));
    }

    private int roundTable(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        if (arguments.has("all") || !arguments.operands().isEmpty()) {
            throw messages().error("round.file-alone");
        }
        RoundTableRequest request = RoundTableRequest.of(
                        invocation.file(arguments.all("file").get(0)))
                .withTableOptions(TableArguments.read(arguments));
        request = arguments.text("value").map(request::withValue).orElse(request);
        request = arguments.text("uncertainty").map(request::withUncertainty).orElse(request);
        request = arguments.text("to").map(request::withUnit).orElse(request);
        request = arguments.integer("decimals").map(request::withDecimals).orElse(request);
        request = arguments.integer("digits").map(request::withDigits).orElse(request);
        return invocation.print(invocation.engine().roundTable(request));
    }
}
