package org.mesurande.core.result;

import java.math.BigDecimal;
import java.util.List;
import org.mesurande.api.Unit;

/** The description of a series of observations, or of several side by side. The JSON form holds every figure. */
public interface Statistics extends Result {
    /** Returns the series, in the order of their columns. There is at least one. */
    List<Series> series();

    /** One series. Its numbers are unrounded, in its unit, and leave out the observations that were excluded. */
    interface Series {
        /** Returns its name, which is empty for a typed list. */
        String name();

        /** Returns its unit. */
        Unit unit();

        /** Returns the number of observations. */
        int count();

        /** Returns their mean. */
        BigDecimal mean();

        /** Returns the experimental standard deviation s: the standard uncertainty of one observation. */
        BigDecimal standardDeviation();

        /** Returns the standard uncertainty of the mean, s/√n. */
        BigDecimal standardUncertainty();

        /** Returns the mean as the policy writes it, with the policy's coverage. */
        WrittenResult written();

        /** Returns the ranks, from 1, of the values that Grubbs' test finds suspect at 5 %. They are not removed. */
        List<Integer> suspects();

        /** Returns the ranks, from 1, that were excluded. */
        List<Integer> excluded();
    }
}
