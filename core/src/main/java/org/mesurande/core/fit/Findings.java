package org.mesurande.core.fit;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedSet;
import org.mesurande.api.Quantity;
import org.mesurande.core.report.Maths;
import org.mesurande.core.series.Estimate;

/**
 * All that a fit found.
 *
 * @param student the coverage factor for the probability of the band and the intervals
 */
record Findings(
        Points data,
        SortedSet<Integer> excluded,
        Regression regression,
        Estimate slope,
        Estimate intercept,
        BigDecimal probability,
        BigDecimal student,
        List<Calibration.Prediction> predictions,
        List<Calibration.Inversion> inversions) {
    /** A point is pointed out when its normalised residual reaches this. */
    static final int FAR = 2;

    /** Returns the ranks of the points that were kept and lie far from the line. */
    List<Integer> farRanks() {
        return regression.points().stream()
                .filter(point -> Math.abs(regression.normalised(point)) >= FAR)
                .map(Point::rank)
                .toList();
    }

    Maths x(BigDecimal value) {
        return Maths.amount(new Quantity(value, data.x().unit()));
    }

    Maths y(BigDecimal value) {
        return Maths.amount(new Quantity(value, data.y().unit()));
    }
}
