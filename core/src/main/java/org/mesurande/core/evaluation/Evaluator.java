package org.mesurande.core.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Messages;
import org.mesurande.api.Unit;
import org.mesurande.api.Warning;
import org.mesurande.api.internal.Decimals;
import org.mesurande.api.rounding.Coverage;
import org.mesurande.core.formula.Operation;
import org.mesurande.core.montecarlo.Linearity;
import org.mesurande.core.notation.Convention;
import org.mesurande.core.notation.Fields;
import org.mesurande.core.notation.Written;
import org.mesurande.core.plugin.Catalogue;
import org.mesurande.core.propagation.Budget;
import org.mesurande.core.propagation.Component;
import org.mesurande.core.propagation.CoverageFactors;
import org.mesurande.core.propagation.Measure;
import org.mesurande.core.propagation.Term;
import org.mesurande.core.request.EvaluationRequest;
import org.mesurande.core.request.Options;
import org.mesurande.core.result.Evaluation;
import org.mesurande.core.sheet.Input;
import org.mesurande.core.sheet.Sheet;
import org.mesurande.core.sheet.SheetReader;

/** Evaluates a measurement by the law of propagation of uncertainty, and says where that law misleads. */
public final class Evaluator {
    private static final Messages MESSAGES = Messages.of(Evaluator.class);

    private final Sheet sheet;
    private final Convention convention;
    private final Coverage coverage;
    private final List<Warning> warnings;
    private final Model model;

    private Evaluator(Sheet sheet, Catalogue catalogue) {
        this.sheet = sheet;
        this.convention = new Convention(catalogue, sheet.options());
        this.coverage = Objects.requireNonNullElseGet(sheet.coverage(), convention::coverage);
        this.warnings = new ArrayList<>(sheet.warnings());
        this.model = new Model(sheet, warnings::add);
    }

    public static Evaluation evaluate(EvaluationRequest request, Catalogue catalogue, Options options) {
        Sheet sheet = request.sheet().isPresent()
                ? SheetReader.read(request.sheet().get(), catalogue, options)
                : SheetReader.read(request.definitions(), catalogue, options);
        Unit target = request.unit().isEmpty()
                ? null
                : Fields.read("to", () -> Unit.parse(request.unit().get()));
        return new Evaluator(sheet, catalogue).evaluate(target);
    }

    private Evaluation evaluate(@Nullable Unit target) {
        boolean suitsSome = false;
        for (String name : sheet.outputs().keySet()) {
            suitsSome |= target != null
                    && target.isCompatibleWith(model.measure(name).factors());
        }
        List<EvaluatedOutput> outputs = new ArrayList<>();
        for (Sheet.Output output : sheet.outputs().values()) {
            Measure measure = model.measure(output.name());
            Unit own = Objects.requireNonNullElseGet(output.unit(), measure::unit);
            boolean converted = target != null
                    && (!suitsSome || (target.isCompatibleWith(own) && own.isCompatibleWith(measure.factors())));
            try {
                outputs.add(evaluate(output, measure, target != null && converted ? target : own));
            } catch (InputException e) {
                throw e.at(output.unitLocation());
            }
        }
        return new Evaluated(sheet, model.inputs(), outputs, convention, warnings);
    }

    private EvaluatedOutput evaluate(Sheet.Output output, Measure measure, Unit unit) {
        String name = output.name();
        Term number = measure.in(unit, name, warnings::add);
        Operation singularity = number.singularity();
        if (singularity != null) {
            throw MESSAGES.error("output.singular", name, singularity.id()).at(output.formulaLocation());
        }
        Budget budget = new Budget(number);
        BigDecimal factor = CoverageFactors.of(coverage, budget.degreesOfFreedom());
        BigDecimal expanded = Decimals.snapUncertainty(budget.rawUncertainty().multiply(factor));
        requireInRange(number.value(), name);
        requireInRange(expanded, name);
        BigDecimal shown = expanded.signum() == 0 ? exactValue(output, number, unit) : number.value();
        Written written = convention.write(name, shown, expanded, unit).asExpanded(!coverage.isStandard());
        warnOfMethod(name, number, budget, written);
        return new EvaluatedOutput(
                output,
                number,
                unit,
                budget,
                coverage,
                factor,
                expanded,
                written,
                lines(budget),
                new Judge(model, convention.options().language(), warnings::add).judge(output, number, budget, unit));
    }

    private static void requireInRange(BigDecimal number, String name) {
        if (number.signum() != 0 && Math.abs(Decimals.magnitude(number)) > Decimals.MAX_EXPONENT) {
            throw MESSAGES.error("output.range", name, Decimals.MAX_EXPONENT);
        }
    }

    /** With no uncertainty, a typed value is written unchanged and a computed one to 15 digits. */
    private BigDecimal exactValue(Sheet.Output output, Term number, Unit unit) {
        Input input = output.isInput() ? sheet.inputs().get(output.name()) : null;
        if (input != null) {
            BigDecimal typed = (input.difference()
                            ? input.estimate().differenceIn(unit)
                            : input.estimate().to(unit))
                    .value();
            if (typed.precision() < 30) {
                return typed;
            }
        }
        return Convention.exactForm(number.value());
    }

    private void warnOfMethod(String name, Term number, Budget budget, Written written) {
        if (Linearity.firstOrderMisleads(number, budget)) {
            warnings.add(MESSAGES.warning("nonlinear", name));
        }
        if (!budget.welchSatterthwaiteApplies()) {
            warnings.add(MESSAGES.warning("correlated-dof", name, Math.floor(budget.degreesOfFreedom())));
        }
        if (budget.rawUncertainty().signum() > 0
                && number.resolution().compareTo(written.place().step().scaleByPowerOfTen(1)) >= 0) {
            warnings.add(MESSAGES.warning("digits-lost", name));
        }
    }

    private List<EvaluatedOutput.Line> lines(Budget budget) {
        List<EvaluatedOutput.Line> lines = new ArrayList<>();
        for (Component component : budget.sensitivities().keySet()) {
            Unit unit = Objects.requireNonNull(model.inputs().get(component.input()))
                    .unit();
            BigDecimal size = Model.sizeIn(unit, component);
            BigDecimal sensitivity = budget.sensitivities().getOrDefault(component, BigDecimal.ZERO);
            lines.add(new EvaluatedOutput.Line(
                    component,
                    unit,
                    Decimals.snapUncertainty(component.standardUncertainty().multiply(size)),
                    Decimals.snapValue(sensitivity.divide(size, Decimals.WORKING)),
                    Decimals.snapUncertainty(budget.contribution(component).abs()),
                    budget.share(component)));
        }
        lines.sort(Comparator.comparing(EvaluatedOutput.Line::contribution).reversed());
        return List.copyOf(lines);
    }
}
