package org.mesurande.cli.serve;

import java.util.List;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;

/** {@code serve}. */
public final class ServeCommand implements Command {
    @Override
    public List<Option> options() {
        return List.of();
    }

    @Override
    public int run(Invocation invocation) {
        throw new UnsupportedOperationException();
    }
}
