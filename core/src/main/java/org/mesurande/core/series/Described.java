package org.mesurande.core.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Unit;
import org.mesurande.api.Warning;
import org.mesurande.core.document.Json;
import org.mesurande.core.notation.Convention;
import org.mesurande.core.report.Answer;
import org.mesurande.core.report.Maths;
import org.mesurande.core.report.Page;
import org.mesurande.core.result.Statistics;
import org.mesurande.core.table.Table;

/** One series, or several side by side, with where they came from. */
final class Described extends Answer implements Statistics {
    private static final Messages MESSAGES = Messages.of(Described.class);
    private static final int MOST_LISTED = 100;

    private final List<Analysis> analyses;
    private final Optional<Table> table;
    private final Optional<Reduction> reduction;

    Described(
            List<Analysis> analyses,
            Optional<Table> table,
            Optional<Reduction> reduction,
            Convention convention,
            List<Warning> warnings) {
        super(convention, warnings);
        this.analyses = List.copyOf(analyses);
        this.table = table;
        this.reduction = reduction;
    }

    @Override
    public List<Series> series() {
        return List.copyOf(analyses);
    }

    @Override
    protected Message title() {
        return MESSAGES.get(analyses.size() == 1 ? "title" : "title.several");
    }

    @Override
    protected void describe(Page page) {
        if (analyses.size() == 1) {
            new SeriesReport(page, analyses.get(0)).whole();
            return;
        }
        new SideBySide(analyses).describe(page);
        for (Analysis analysis : analyses) {
            new SeriesReport(page.heading(analysis.name()), analysis).shape();
        }
    }

    @Override
    protected void explain(Page page) {
        reduction.ifPresent(it -> it.explain(page, analyses.get(0)));
        for (Analysis analysis : analyses) {
            new SeriesWorking(analyses.size() == 1 ? page : page.heading(analysis.name()), analysis).whole();
        }
        new SideBySide(analyses).explain(page);
    }

    @Override
    protected List<?> method(Page page) {
        List<Object> lines = new ArrayList<>();
        table.ifPresent(it -> lines.add(it.description()));
        reduction.ifPresent(it ->
                lines.add(MESSAGES.get("method.reduction", it.formula().text().strip())));
        for (Analysis analysis : analyses) {
            if (analysis.details().isEmpty()) {
                lines.add(page.line(
                        MESSAGES,
                        "method.summary",
                        analysis.count(),
                        new Quantity(analysis.mean(), analysis.unit()),
                        new Quantity(analysis.standardDeviation(), analysis.unit())));
                continue;
            }
            lines.add(page.line(
                    MESSAGES,
                    "method.type-a",
                    analysis.symbol(),
                    analysis.count(),
                    analysis.excluded().isEmpty()
                            ? MESSAGES.get("method.none-excluded")
                            : SeriesReport.ranked(page, analysis, analysis.excluded())));
            Observations observations = analysis.details().get().observations();
            if (observations.values().size() <= MOST_LISTED && reduction.isEmpty()) {
                lines.add(page.line(
                        MESSAGES,
                        observations.unit().equals(Unit.ONE) ? "method.values" : "method.values-in",
                        observations.values(),
                        observations.unit()));
            }
        }
        lines.add(page.line(
                MESSAGES,
                "method.intervals",
                Maths.percent(analyses.get(0).summary().probability())));
        if (analyses.get(0).details().isPresent()) {
            lines.add(MESSAGES.get("method.tests"));
        }
        return lines;
    }

    @Override
    protected void fill(Json json) {
        if (analyses.size() == 1) {
            analyses.get(0).fill(json);
        } else {
            json.put(
                    "series",
                    analyses.stream().map(analysis -> analysis.fill(new Json())).toList());
            json.put("comparisons", new SideBySide(analyses).json());
        }
        table.ifPresent(it -> json.put("columns", it.columns().json()));
    }
}
