package org.mesurande.core.table;

import org.jspecify.annotations.Nullable;

/** One reading of a file, from its first row to its last. */
public interface Rows extends AutoCloseable {
    /** Returns the next row, or null after the last. */
    @Nullable
    Row next();

    @Override
    void close();
}
