package org.mesurande.cli.call;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mesurande.api.Messages;
import org.mesurande.api.Spelling;
import org.mesurande.api.Warning;
import org.mesurande.core.Mesurande;
import org.mesurande.core.request.DataFile;
import org.mesurande.core.request.Options;
import org.mesurande.core.result.Format;
import org.mesurande.core.result.Result;

/** One call of a command: its arguments, the engine that they ask for, and where its result goes. */
public record Invocation(Arguments arguments, Terminal terminal, Locale language) {
    private static final Messages MESSAGES = Messages.of(Invocation.class);
    private static final int MAX_INPUT_MEGABYTES = 64;

    public Mesurande engine() {
        return Engines.load(this).withOptions(options());
    }

    private Options options() {
        Options options = Options.defaults()
                .withLanguage(language)
                .withAscii(arguments.has("ascii"))
                .withGrouping(arguments.has("group"))
                .withWorking(arguments.has("explain"));
        options = arguments.has("policy")
                ? options.withPolicy(arguments.all("policy").get(0))
                : options;
        options = arguments.has("rule") ? options.withRule(arguments.all("rule").get(0)) : options;
        options = arguments.has("style")
                ? arguments.read("style", options::withStyle).orElseThrow()
                : options;
        options = arguments.has("notation")
                ? arguments.read("notation", options::withNotation).orElseThrow()
                : options;
        return arguments.has("seed") ? options.withSeed(arguments.whole("seed").orElseThrow()) : options;
    }

    /** Returns the file that an argument names; {@code -} is standard input. */
    public DataFile file(String name) {
        if (!name.equals("-")) {
            return DataFile.of(path(name));
        }
        try {
            byte[] content = terminal.in().readNBytes((MAX_INPUT_MEGABYTES << 20) + 1);
            if (content.length > MAX_INPUT_MEGABYTES << 20) {
                throw MESSAGES.error("input.too-large", MAX_INPUT_MEGABYTES);
            }
            return DataFile.of("stdin", content).inFolder(Path.of(""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw MESSAGES.error("file.bad-name", name);
        }
    }

    /** Writes a result where and how the options say, then its warnings; returns the status of success. */
    public int print(Result result) {
        Format format = format();
        Optional<String> output = arguments.text("output").filter(name -> !name.equals("-"));
        if (output.isPresent()) {
            Outputs.replace(path(output.get()), out -> result.writeTo(out, format));
        } else {
            Outputs.stream(terminal.out(), out -> result.writeTo(out, format));
        }
        for (Warning warning : result.warnings()) {
            warn(warning);
        }
        return 0;
    }

    public void warn(Warning warning) {
        terminal.complain(
                MESSAGES.get("warning", warning.code(), warning.message()).in(language));
    }

    /** Writes the first plot of a result to the file of {@code --plot}, if that is given. */
    public void plot(Result result) {
        if (arguments.has("plot")) {
            String svg = result.plots().stream().findFirst().orElseThrow(() -> MESSAGES.error("plot.none"));
            Outputs.replace(path(arguments.all("plot").get(0)), out -> out.write(svg));
        }
    }

    /** The format is the one asked for, else the one that the output's name ends in, else text. */
    public Format format() {
        String file = arguments.text("output").orElse("").toLowerCase(Locale.ROOT);
        String wanted = arguments.text("format").orElse(file.substring(file.lastIndexOf('.') + 1));
        return switch (wanted.toLowerCase(Locale.ROOT)) {
            case "text", "txt" -> Format.TEXT;
            case "json" -> Format.JSON;
            case "markdown", "md" -> Format.MARKDOWN;
            case "latex", "tex" -> Format.LATEX;
            case "html", "htm" -> Format.HTML;
            case "csv" -> Format.CSV;
            case "python", "py" -> Format.PYTHON;
            default -> {
                if (arguments.has("format")) {
                    List<String> names = List.of("text", "json", "markdown", "latex", "html", "csv", "python");
                    throw MESSAGES.error("arguments.format", wanted, Spelling.advice(wanted, names));
                }
                yield Format.TEXT;
            }
        };
    }
}
