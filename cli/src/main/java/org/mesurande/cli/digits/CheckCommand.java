package org.mesurande.cli.digits;

import java.util.List;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.CheckRequest;
import org.mesurande.core.result.Check;

/** {@code check}: says what is wrong with how a result is written. */
public final class CheckCommand implements Command {
    @Override
    public List<Option> options() {
        return List.of(Option.of("against", "RAW"));
    }

    @Override
    public int run(Invocation invocation) {
        CheckRequest request = CheckRequest.of(invocation.arguments().operand());
        request = invocation
                .arguments()
                .text("against")
                .map(request::withUnrounded)
                .orElse(request);
        Check check = invocation.engine().check(request);
        invocation.print(check);
        return check.ok() ? 0 : FINDINGS;
    }
}
