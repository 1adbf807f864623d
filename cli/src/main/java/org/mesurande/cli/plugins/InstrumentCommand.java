package org.mesurande.cli.plugins;

import java.util.List;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;
import org.mesurande.core.request.InstrumentRequest;

/** {@code instrument}: the type B uncertainty of one reading. */
public final class InstrumentCommand implements Command {
    @Override
    public List<Option> options() {
        return List.of();
    }

    @Override
    public int run(Invocation invocation) {
        List<String> words = invocation.arguments().operands(1, Integer.MAX_VALUE);
        InstrumentRequest request = InstrumentRequest.of(words.get(0), words.subList(1, words.size()));
        return invocation.print(invocation.engine().assess(request));
    }
}
