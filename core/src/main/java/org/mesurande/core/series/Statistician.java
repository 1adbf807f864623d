package org.mesurande.core.series;

import org.mesurande.core.notation.Convention;
import org.mesurande.core.request.StatisticsRequest;
import org.mesurande.core.result.Statistics;

/** Describes a series of observations, or several side by side. */
public final class Statistician {
    private Statistician() {}

    @SuppressWarnings("DoNotCallSuggester")
    public static Statistics run(StatisticsRequest request, Convention convention) {
        throw new UnsupportedOperationException();
    }
}
