package org.mesurande.core.fit;

import org.mesurande.core.notation.Convention;
import org.mesurande.core.request.FitRequest;
import org.mesurande.core.result.Fit;

/** Fits a straight line. */
public final class Fitter {
    private Fitter() {}

    @SuppressWarnings("DoNotCallSuggester")
    public static Fit run(FitRequest request, Convention convention) {
        throw new UnsupportedOperationException();
    }
}
