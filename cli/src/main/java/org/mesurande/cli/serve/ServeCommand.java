package org.mesurande.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.spi.ToolProvider;
import org.mesurande.api.Location;
import org.mesurande.api.Messages;
import org.mesurande.cli.call.Arguments;
import org.mesurande.cli.call.Command;
import org.mesurande.cli.call.Engines;
import org.mesurande.cli.call.Invocation;
import org.mesurande.cli.call.Option;

/** {@code serve}: hands over to the web module, which it finds at run time. */
public final class ServeCommand implements Command {
    private static final Messages MESSAGES = Messages.of(ServeCommand.class);
    private static final int USUAL_PORT = 8080;
    private static final int LAST_PORT = 65_535;

    @Override
    public List<Option> options() {
        return List.of(Option.of("port", "N"), Option.of("host", "H"));
    }

    @Override
    public boolean writesResults() {
        return false;
    }

    @Override
    public int run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        arguments.operands(0, 0);
        int port = arguments.integer("port").orElse(USUAL_PORT);
        String host = arguments.text("host").orElse("127.0.0.1");
        if (port < 0 || port > LAST_PORT) {
            throw MESSAGES.error("port", port).at(Location.ofField("--port"));
        } else if (host.isBlank()) {
            throw MESSAGES.error("host").at(Location.ofField("--host"));
        }
        List<String> words = new ArrayList<>(
                List.of(host, String.valueOf(port), invocation.language().toLanguageTag()));
        Engines.pluginFolders(invocation).forEach(folder -> words.add(folder.toString()));
        return web().run(
                        new PrintWriter(invocation.terminal().out(), true, UTF_8),
                        new PrintWriter(invocation.terminal().err(), true, UTF_8),
                        words.toArray(String[]::new));
    }

    private static ToolProvider web() {
        for (ToolProvider tool : ServiceLoader.load(ToolProvider.class)) {
            if (tool.name().equals("mesurande-web")) {
                return tool;
            }
        }
        throw MESSAGES.error("no-web");
    }
}
