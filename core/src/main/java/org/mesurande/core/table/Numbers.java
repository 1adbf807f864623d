package org.mesurande.core.table;

import java.math.BigDecimal;

/** Counts the numbers that one job holds in memory, and refuses more than the limit. */
public final class Numbers {
    private static final int COMPACT_DIGITS = 18;

    private long held;

    public BigDecimal hold(BigDecimal number) {
        held += number.precision() > COMPACT_DIGITS ? 2 : 1;
        Limits.NUMBERS.check(held);
        return number;
    }
}
