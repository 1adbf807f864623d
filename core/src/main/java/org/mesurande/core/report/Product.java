package org.mesurande.core.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What the build put in the jar for reports. */
public final class Product {
    private Product() {}

    public static String version() {
        return resource("version.txt").strip();
    }

    public static String stylesheet() {
        return resource("report.css");
    }

    private static String resource(String name) {
        try (InputStream stream = Product.class.getResourceAsStream("/META-INF/mesurande/" + name)) {
            return new String(Objects.requireNonNull(stream, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
