package org.mesurande.core.batch;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.mesurande.core.notation.Convention;
import org.mesurande.core.notation.Written;
import org.mesurande.core.table.Row;
import org.mesurande.core.table.Rows;

/** The rows of a table with their results, read as they are asked for. The file is closed after the last. */
final class Results implements Iterator<Results.Entry>, AutoCloseable {
    private final Pass pass;
    private final Rows rows;
    private @Nullable Row next;

    /** A row, and its result unless its value is blank. */
    record Entry(Row row, @Nullable Written written) {}

    Results(Job job, Convention convention) {
        this.pass = new Pass(job, convention.restarted(convention.options().language()), warning -> {});
        this.rows = job.table().rows();
        advance();
    }

    private void advance() {
        do {
            next = rows.next();
        } while (next != null && !pass.belongs(next));
        if (next == null) {
            close();
        }
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public Entry next() {
        Row row = next;
        if (row == null) {
            throw new NoSuchElementException();
        }
        advance();
        return new Entry(row, pass.write(row));
    }

    @Override
    public void close() {
        rows.close();
    }
}
