package org.mesurande.core.batch;

import java.util.Optional;
import org.mesurande.api.Unit;
import org.mesurande.core.table.Column;
import org.mesurande.core.table.Table;

/**
 * What to round in a table, and how.
 *
 * @param uncertainty a column or a constant as typed, unless the values are bare or carry their own
 */
record Job(
        Table table,
        Column value,
        Optional<String> uncertainty,
        Optional<Unit> unit,
        Optional<Integer> decimals,
        Optional<Integer> digits) {
    boolean isByHand() {
        return decimals.isPresent() || digits.isPresent();
    }
}
