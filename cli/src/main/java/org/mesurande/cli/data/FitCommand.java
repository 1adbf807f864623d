package org.mesurande.cli.data;

import java.util.List;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;

/** {@code fit}. */
public final class FitCommand implements Command {
    @Override
    public List<Option> options() {
        return List.of();
    }

    @Override
    public int run(Invocation invocation) {
        throw new UnsupportedOperationException();
    }
}
