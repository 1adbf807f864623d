package org.mesurande.core.evaluation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.Unit;
import org.mesurande.api.rounding.Coverage;
import org.mesurande.core.decision.Judgement;
import org.mesurande.core.decision.Verdict;
import org.mesurande.core.document.Json;
import org.mesurande.core.montecarlo.SimulatedOutput;
import org.mesurande.core.notation.Written;
import org.mesurande.core.propagation.Budget;
import org.mesurande.core.propagation.Component;
import org.mesurande.core.propagation.Term;
import org.mesurande.core.result.Evaluation;
import org.mesurande.core.sheet.Sheet;

/**
 * One result of an evaluation.
 *
 * @param number the result in its unit
 */
record EvaluatedOutput(
        Sheet.Output definition,
        Term number,
        Unit unit,
        Budget propagation,
        Coverage coverage,
        BigDecimal coverageFactor,
        BigDecimal expandedUncertainty,
        Written written,
        List<Line> budget,
        Judgement judgement,
        @Nullable SimulatedOutput simulation)
        implements Evaluation.Output {

    /** A line of the budget. {@code unit} is the input's. */
    record Line(
            Component component,
            Unit unit,
            BigDecimal standardUncertainty,
            BigDecimal sensitivity,
            BigDecimal contribution,
            double share)
            implements Evaluation.BudgetLine {
        @Override
        public String input() {
            return component.input();
        }

        @Override
        public String source() {
            return component.source().name();
        }

        Json json() {
            return new Json()
                    .put("input", input())
                    .put("source", source())
                    .put("distribution", component.source().distribution().id())
                    .put("u", standardUncertainty)
                    .put("unit", unit)
                    .put("dof", component.source().degreesOfFreedom())
                    .put("sensitivity", sensitivity)
                    .put("contribution", contribution)
                    .put("share", share);
        }
    }

    @Override
    public String name() {
        return definition.name();
    }

    @Override
    public BigDecimal value() {
        return number.value();
    }

    @Override
    public BigDecimal standardUncertainty() {
        return propagation.standardUncertainty();
    }

    @Override
    public double degreesOfFreedom() {
        return propagation.degreesOfFreedom();
    }

    @Override
    public List<Verdict> comparisons() {
        return judgement.verdicts();
    }

    @Override
    public Optional<SimulatedOutput> monteCarlo() {
        return Optional.ofNullable(simulation);
    }

    /** Tells whether the figures are those of the law of propagation, and not the simulation's. */
    boolean isFirstOrder() {
        return simulation == null || simulation.target().hasFirstOrder();
    }

    EvaluatedOutput with(SimulatedOutput simulated) {
        return new EvaluatedOutput(
                definition,
                number,
                unit,
                propagation,
                coverage,
                coverageFactor,
                expandedUncertainty,
                written,
                budget,
                judgement,
                simulated);
    }

    Json json() {
        return judgement.fill(new Json()
                .put("value", value())
                .put("u", standardUncertainty())
                .put("unit", unit)
                .put("dof", degreesOfFreedom())
                .put("k", coverageFactor)
                .put("probability", coverage.probability())
                .put("expanded", expandedUncertainty)
                .put("written", written.json())
                .put("budget", budget.stream().map(Line::json).toList())
                .put("monteCarlo", simulation == null ? null : simulation.json()));
    }
}
