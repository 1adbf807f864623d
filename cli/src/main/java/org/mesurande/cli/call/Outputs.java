package org.mesurande.cli.call;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import org.mesurande.api.Messages;

/** Writes to a stream, or replaces a file whole or not at all. */
public final class Outputs {
    private static final Messages MESSAGES = Messages.of(Outputs.class);

    /** What is to be written. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private Outputs() {}

    /** A reader that has seen enough, such as {@code head}, closes the pipe: that is no error. */
    public static void stream(OutputStream stream, Content content) {
        try {
            write(stream, content);
        } catch (IOException e) {
            if (!"Broken pipe".equals(e.getMessage())) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static void replace(Path file, Content content) {
        try {
            if (Files.isDirectory(file)) {
                throw MESSAGES.error("output.folder", file);
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (OutputStream device = Files.newOutputStream(file)) {
                    write(device, content);
                }
            } else {
                writeThenMove(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (NoSuchFileException e) {
            throw MESSAGES.error("output.no-folder", file);
        } catch (AccessDeniedException e) {
            throw MESSAGES.error("output.denied", file);
        } catch (IOException e) {
            throw MESSAGES.error("output.failed", file, String.valueOf(e.getMessage()));
        }
    }

    private static void writeThenMove(Path file, Content content) throws IOException {
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = file.resolveSibling(".mesurande-" + Long.toHexString(System.nanoTime()) + ".tmp");
        draft.toFile().deleteOnExit();
        try {
            try (OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                write(stream, content);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void write(OutputStream stream, Content content) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        content.writeTo(out);
        out.flush();
    }
}
