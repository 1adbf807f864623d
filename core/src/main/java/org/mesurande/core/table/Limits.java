package org.mesurande.core.table;

import org.mesurande.api.InputException;
import org.mesurande.api.Messages;
import org.mesurande.core.document.Choices;

/** The most that a table may hold. */
enum Limits {
    TEXT_MEGABYTES(1024),
    WORKBOOK_MEGABYTES(32),
    UNPACKED_MEGABYTES(128),
    LINES(5_000_000),
    COLUMNS(1000),
    CELL_CHARACTERS(32_767),
    LINE_CHARACTERS(1_000_000),
    WORKBOOK_CELLS(10_000_000),
    WORKBOOK_CHARACTERS(16_000_000),
    WORKSHEETS(256),
    /** Numbers held in memory by one job. One with more than 18 digits counts twice. */
    NUMBERS(2_000_000);

    private final int most;

    Limits(int most) {
        this.most = most;
    }

    int most() {
        return most;
    }

    /** Returns a limit in megabytes as bytes. */
    long bytes() {
        return (long) most << 20;
    }

    void check(long amount) {
        if (amount > most) {
            throw exceeded();
        }
    }

    InputException exceeded() {
        return Messages.of(Limits.class).error("limit." + Choices.id(this), most);
    }
}
