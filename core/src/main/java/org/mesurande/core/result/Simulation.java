package org.mesurande.core.result;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * What the Monte Carlo method (JCGM 101) gives for one result. Its numbers are unrounded, in the result's unit, and come
 * from the trials in which the model is defined.
 */
public interface Simulation {
    /** Returns the number of trials, undefined ones included. */
    long trials();

    /** Returns the number of trials that fell outside the model's domain, and were left out. */
    long undefinedTrials();

    /** Returns the seed that gives the same digits again. */
    long seed();

    /** Returns the mean, unless an input's law has none, as with two readings. */
    Optional<BigDecimal> mean();

    /** Returns the standard deviation, unless an input's law has none, as with two or three readings. */
    Optional<BigDecimal> standardUncertainty();

    /** Returns the mean and the standard uncertainty as the policy writes them, if both exist. */
    Optional<? extends WrittenResult> written();

    /** Returns the median. */
    BigDecimal median();

    /** Returns the coverage probability of the intervals: the sheet's or the policy's, else 0.95. */
    BigDecimal probability();

    /** Returns the coverage interval that leaves as many trials below it as above. */
    Interval symmetric();

    /** Returns the shortest coverage interval. */
    Interval shortest();

    /**
     * Tells whether both ends of the first-order interval agree with the symmetric one, to half a unit of the second
     * digit of the standard uncertainty (JCGM 101, 8.2).
     */
    boolean validated();

    /** Tells whether there were enough trials for {@link #validated} not to be a matter of chance. */
    boolean conclusive();

    /** A range of values, both ends included. */
    record Interval(BigDecimal low, BigDecimal high) {}
}
