package org.mesurande.core.request;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Location;
import org.mesurande.api.Messages;

/**
 * A sheet or a table: a file on disk, or content in memory. Content in memory can name no other file, unless it is
 * given a {@linkplain #inFolder folder}: this is what keeps a server's files out of reach of its clients.
 */
public final class DataFile {
    private static final Messages MESSAGES = Messages.of(DataFile.class);

    private final String name;
    private final @Nullable Path path;
    private final byte[] content;
    private final @Nullable Path folder;

    private DataFile(String name, @Nullable Path path, byte[] content, @Nullable Path folder) {
        this.name = name;
        this.path = path;
        this.content = content;
        this.folder = folder;
    }

    /** Returns a file on disk. The files that it names are relative to it. */
    public static DataFile of(Path path) {
        Path folder = path.getParent();
        return new DataFile(path.toString(), path, new byte[0], folder == null ? Path.of("") : folder);
    }

    /** Returns content in memory, under the name that errors will quote. */
    public static DataFile of(String name, byte[] content) {
        return new DataFile(name, null, content.clone(), null);
    }

    /** Returns a text in memory, under the name that errors will quote. */
    public static DataFile of(String name, String text) {
        return new DataFile(name, null, text.getBytes(StandardCharsets.UTF_8), null);
    }

    /** Returns the same content, allowed to name files, which are then relative to a folder. */
    public DataFile inFolder(Path base) {
        return new DataFile(name, path, content, base);
    }

    /** Returns the name that errors quote. */
    public String name() {
        return name;
    }

    /**
     * Returns a file that this one names.
     *
     * @throws InputException if this one has no folder
     */
    public DataFile resolve(String relativePath) {
        if (folder == null) {
            throw MESSAGES.error("file.forbidden", relativePath);
        }
        try {
            return of(folder.resolve(relativePath));
        } catch (InvalidPathException e) {
            throw MESSAGES.error("file.bad-name", relativePath);
        }
    }

    /**
     * Opens the content, from its start each time.
     *
     * @throws InputException if the file is missing or cannot be read
     */
    public InputStream open() {
        if (path == null) {
            return new ByteArrayInputStream(content);
        }
        if (Files.isDirectory(path)) {
            throw problem("file.folder");
        }
        try {
            return Files.newInputStream(path);
        } catch (AccessDeniedException e) {
            throw problem("file.denied");
        } catch (IOException e) {
            throw problem(Files.exists(path) ? "file.unreadable" : "file.missing");
        }
    }

    private InputException problem(String key) {
        return MESSAGES.error(key).at(Location.of(name, 0, 0));
    }
}
