package org.mesurande.core.result;

import java.util.function.ObjIntConsumer;

/**
 * A table whose rows are each written by the policy. Every row was checked when it was made. The rows are not held in
 * memory: a large file is read again each time that they are written, and must not change meanwhile.
 */
public interface RoundedTable extends Result {
    /** Returns the number of rows that have a written result. */
    int count();

    /** Gives each written result in order, with its line in the file, from 1. */
    void forEach(ObjIntConsumer<WrittenResult> action);
}
