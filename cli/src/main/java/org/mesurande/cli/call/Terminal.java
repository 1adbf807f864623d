package org.mesurande.cli.call;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * What a command can touch of the process. Text goes out in UTF-8, whatever the locale.
 *
 * @param interactive whether standard error is a terminal, which the launcher tells
 */
public record Terminal(
        InputStream in, OutputStream out, OutputStream err, Map<String, String> environment, boolean interactive) {
    /** Writes a line on standard error. It may quote a user's text, which must not command the terminal. */
    public void complain(String line) {
        char[] text = line.toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = Character.isISOControl(text[i]) ? ' ' : text[i];
        }
        write(err, new String(text) + "\n");
    }

    public void print(String text) {
        write(out, text);
    }

    public static void write(OutputStream stream, String text) {
        try {
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            stream.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
