package org.mesurande.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the text files in this module's jar. No name ever comes from a request. */
public final class Resources {
    private Resources() {}

    public static String text(String name) {
        try (InputStream stream = Resources.class.getResourceAsStream("/META-INF/" + name)) {
            return new String(Objects.requireNonNull(stream, name).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
