package org.mesurande.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Locale;
import org.mesurande.cli.call.Terminal;

/** The entry point. */
public final class Main {
    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        Terminal terminal = new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv(),
                Boolean.getBoolean("mesurande.interactive"));
        System.exit(new Shell(terminal, Locale.getDefault()).run(List.of(arguments)));
    }
}
