package org.mesurande.core.batch;

import org.mesurande.core.notation.Convention;
import org.mesurande.core.request.RoundTableRequest;
import org.mesurande.core.result.RoundedTable;

/** Writes each row of a table by the policy. */
public final class TableRounder {
    private TableRounder() {}

    @SuppressWarnings("DoNotCallSuggester")
    public static RoundedTable run(RoundTableRequest request, Convention convention) {
        throw new UnsupportedOperationException();
    }
}
