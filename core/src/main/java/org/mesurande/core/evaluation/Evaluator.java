package org.mesurande.core.evaluation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Location;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Unit;
import org.mesurande.api.Warning;
import org.mesurande.api.instrument.Source;
import org.mesurande.api.internal.Decimals;
import org.mesurande.api.rounding.Coverage;
import org.mesurande.core.decision.Judgement;
import org.mesurande.core.formula.Operation;
import org.mesurande.core.montecarlo.Linearity;
import org.mesurande.core.montecarlo.Plan;
import org.mesurande.core.montecarlo.Simulated;
import org.mesurande.core.montecarlo.SimulatedOutput;
import org.mesurande.core.montecarlo.Simulator;
import org.mesurande.core.montecarlo.Target;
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

/** Evaluates a measurement by the law of propagation of uncertainty, says where that law misleads, and simulates it on demand. */
public final class Evaluator {
    private static final Messages MESSAGES = Messages.of(Evaluator.class);
    private static final int MOST_THREADS_PER_PROCESSOR = 4;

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
        return new Evaluator(sheet, catalogue).evaluate(request, target);
    }

    private Evaluation evaluate(EvaluationRequest request, @Nullable Unit wanted) {
        Plan plan = plan(request);
        List<Target> targets = targets(wanted, plan != null);
        List<Sheet.Output> definitions = List.copyOf(sheet.outputs().values());
        EvaluatedOutput[] outputs = new EvaluatedOutput[targets.size()];
        for (int i = 0; i < outputs.length; i++) {
            if (targets.get(i).hasFirstOrder()) {
                outputs[i] = firstOrder(definitions.get(i), targets.get(i));
            }
        }
        warnOfCurvature(targets, plan != null);
        // The simulation is rounded last, so that a random rule writes the first order as it does without one.
        Simulated simulated = plan == null ? null : Simulator.run(targets, plan, convention, warnings::add);
        for (int i = 0; simulated != null && i < outputs.length; i++) {
            SimulatedOutput simulation = simulated.outputs().get(i);
            outputs[i] = targets.get(i).hasFirstOrder()
                    ? outputs[i].with(simulation)
                    : simulatedOnly(definitions.get(i), simulation);
        }
        return new Evaluated(sheet, model, List.of(outputs), simulated, convention, warnings);
    }

    private @Nullable Plan plan(EvaluationRequest request) {
        Sheet.MonteCarlo own = request.trials().isPresent() ? null : sheet.monteCarlo();
        if (own == null && !request.monteCarlo()) {
            return null;
        }
        int processors = Runtime.getRuntime().availableProcessors();
        return new Plan(
                own == null ? request.trials() : own.trials(),
                own == null ? Location.ofField("trials") : own.location(),
                request.trialLimit(),
                convention.seed(),
                coverage.probability().orElse(Plan.USUAL_PROBABILITY),
                Math.min(request.threads().orElse(processors), MOST_THREADS_PER_PROCESSOR * processors),
                request.progress().orElse(null));
    }

    /** Returns each output in its unit. */
    private List<Target> targets(@Nullable Unit wanted, boolean simulated) {
        boolean suitsSome = false;
        for (String name : sheet.outputs().keySet()) {
            suitsSome |= wanted != null
                    && wanted.isCompatibleWith(model.measure(name).factors());
        }
        List<Target> targets = new ArrayList<>();
        for (Sheet.Output output : sheet.outputs().values()) {
            Measure measure = model.measure(output.name());
            Unit own = Objects.requireNonNullElseGet(output.unit(), measure::unit);
            boolean converted = wanted != null
                    && (!suitsSome || (wanted.isCompatibleWith(own) && own.isCompatibleWith(measure.factors())));
            Unit unit = wanted != null && converted ? wanted : own;
            try {
                Model.requirePlainConversion(output, measure, unit);
                Term number = measure.in(unit, output.name(), warnings::add);
                Operation singularity = number.singularity();
                if (singularity != null && !simulated) {
                    throw MESSAGES.error("output.singular", output.name(), singularity.id())
                            .at(output.formulaLocation());
                }
                targets.add(new Target(output.name(), number, unit, new Budget(number)));
            } catch (InputException e) {
                throw e.at(output.unitLocation());
            }
        }
        return targets;
    }

    private EvaluatedOutput firstOrder(Sheet.Output output, Target target) {
        String name = output.name();
        Term number = target.number();
        Budget budget = target.budget();
        Unit unit = target.unit();
        try {
            BigDecimal factor = CoverageFactors.of(coverage, budget.degreesOfFreedom());
            BigDecimal expanded =
                    Decimals.snapUncertainty(budget.rawUncertainty().multiply(factor));
            requireInRange(number.value(), name);
            requireInRange(expanded, name);
            BigDecimal shown = expanded.signum() == 0 ? exactValue(output, number, unit) : number.value();
            Written written = convention.write(name, shown, expanded, unit).asExpanded(!coverage.isStandard());
            warnOfMethod(name, number, budget, written);
            Judgement judgement = judge().judge(output, number, budget, unit);
            return new EvaluatedOutput(
                    output, number, unit, budget, coverage, factor, expanded, written, lines(budget), judgement, null);
        } catch (InputException e) {
            throw e.at(output.unitLocation());
        }
    }

    /** With no first order, the result is the simulation's, and it is judged as if it had been typed so. */
    private EvaluatedOutput simulatedOnly(Sheet.Output output, SimulatedOutput simulation) {
        Written written = simulation.summary();
        Unit unit = written.unit();
        BigDecimal uncertainty = Objects.requireNonNull(written.source().uncertainty());
        Component spread = new Component(output.name(), Source.normal("monte-carlo", new Quantity(uncertainty, unit)));
        Term number = Term.of(written.source().value(), spread);
        Budget budget = new Budget(number);
        Judgement judgement = judge().judge(output, number, budget, unit);
        return new EvaluatedOutput(
                output,
                number,
                unit,
                budget,
                Coverage.standard(),
                BigDecimal.ONE,
                uncertainty,
                written,
                List.of(),
                judgement,
                simulation);
    }

    private Judge judge() {
        return new Judge(model, convention.options().language(), warnings::add);
    }

    private void warnOfCurvature(List<Target> targets, boolean simulated) {
        List<Term> numbers = new ArrayList<>();
        for (Target target : targets) {
            numbers.add(target.number());
        }
        boolean[] misleads = Linearity.firstOrderMisleads(numbers);
        for (int i = 0; i < misleads.length; i++) {
            String name = targets.get(i).name();
            Operation singularity = numbers.get(i).singularity();
            if (singularity != null) {
                warnings.add(new Warning("nonlinear", MESSAGES.get("warning.singular", name, singularity.id())));
            } else if (misleads[i]) {
                String key = simulated ? "warning.nonlinear-simulated" : "warning.nonlinear";
                warnings.add(new Warning("nonlinear", MESSAGES.get(key, name)));
            }
        }
    }

    private static void requireInRange(BigDecimal number, String name) {
        if (Decimals.isOutOfRange(number)) {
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
