package org.mesurande.core.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.mesurande.api.Unit;

/** A straight line y = a x + b through measured points. The JSON form holds every figure. */
public interface Fit extends Result {
    /** Returns the slope a, in the unit of y over that of x. */
    Value slope();

    /** Returns the intercept b, which is exactly zero for a line through the origin. */
    Value intercept();

    /** Returns the correlation between the slope and the intercept; zero for a line through the origin. */
    double correlation();

    /** Returns χ², if uncertainties were stated. */
    Optional<BigDecimal> chiSquared();

    /** Returns the number of points less the number of parameters. */
    int degreesOfFreedom();

    /** Returns the height of the line at each x that was asked for. */
    List<Value> predictions();

    /** Returns the x of each sample that was given. */
    List<Value> inversions();

    /** A quantity that follows from the line. */
    interface Value {
        /** Returns the unrounded value. */
        BigDecimal value();

        /** Returns the unrounded standard uncertainty. */
        BigDecimal standardUncertainty();

        /** Returns the unit of both. */
        Unit unit();

        /** Returns the value as the policy writes it, with the policy's coverage. */
        WrittenResult written();
    }
}
