package org.mesurande.core.series;

import java.math.BigDecimal;
import java.util.List;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Unit;
import org.mesurande.api.internal.Decimals;
import org.mesurande.api.rounding.Place;
import org.mesurande.core.notation.Convention;
import org.mesurande.core.report.Inline;
import org.mesurande.core.report.Page;

/** An interval about a value, unrounded, and with its ends rounded where the policy stops its half-width. */
public record Interval(BigDecimal halfWidth, BigDecimal low, BigDecimal high, Quantity shownLow, Quantity shownHigh) {
    public static Interval of(BigDecimal centre, BigDecimal halfWidth, Unit unit, Convention convention) {
        BigDecimal half = Decimals.snapUncertainty(halfWidth);
        BigDecimal low = Decimals.settle(centre.subtract(half));
        BigDecimal high = Decimals.settle(centre.add(half));
        Place place = convention
                .write("", half.signum() == 0 ? Convention.exactForm(centre) : centre, half, unit)
                .place();
        return new Interval(
                half,
                low,
                high,
                new Quantity(convention.roundValue(low, place), unit),
                new Quantity(convention.roundValue(high, place), unit));
    }

    public Inline shown(Page page) {
        return page.line(Messages.of(Interval.class), "interval", shownLow, shownHigh);
    }

    public List<BigDecimal> json() {
        return List.of(low, high);
    }
}
