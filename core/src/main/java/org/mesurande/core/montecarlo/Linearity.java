package org.mesurande.core.montecarlo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.mesurande.api.instrument.Distribution;
import org.mesurande.core.formula.Operation;
import org.mesurande.core.propagation.Budget;
import org.mesurande.core.propagation.Component;
import org.mesurande.core.propagation.Ensemble;
import org.mesurande.core.propagation.Term;

/**
 * Tells whether the first order misses the uncertainty of a result. A small simulation with a fixed seed runs the
 * model and its linear approximation on the same draws, so that most of the sampling noise cancels in the ratio of
 * their spreads. Student sources are drawn as normal: their tails are no fault of the model.
 */
public final class Linearity {
    private static final int TRIALS = 2048;
    private static final double TOLERANCE = 0.1;
    private static final double MOST_UNDEFINED = 0.01;

    private final SplittableRandom random = new SplittableRandom(101);
    private final Map<Ensemble, double[][]> correlatedDraws = new HashMap<>();

    private Linearity() {}

    public static boolean firstOrderMisleads(Term result, Budget budget) {
        List<Term> order = Term.inOrder(List.of(result));
        for (Term term : order) {
            if (!isLinear(term)) {
                return new Linearity().compare(order, budget);
            }
        }
        return false;
    }

    private static boolean isLinear(Term term) {
        Term.Origin how = term.origin();
        return how == null
                || switch (how.operation()) {
                    case ADD, SUBTRACT, NEGATE -> true;
                    case MULTIPLY -> how.left().isExact() || how.right().isExact();
                    case DIVIDE -> how.right().isExact();
                    default -> false;
                };
    }

    private boolean compare(List<Term> order, Budget budget) {
        Map<Term, Integer> uses = new HashMap<>();
        for (Term term : order) {
            operands(term).forEach(operand -> uses.merge(operand, 1, Integer::sum));
        }
        Map<Term, double[]> live = new HashMap<>();
        double[] zeros = new double[TRIALS];
        double[] linear = new double[TRIALS];
        double[] last = zeros;
        for (Term term : order) {
            Component component = term.component();
            Term.Origin how = term.origin();
            last = new double[TRIALS];
            if (component != null) {
                double[] draws = draws(component);
                double uncertainty = component.standardUncertainty().doubleValue();
                double contribution = budget.contribution(component).doubleValue();
                for (int i = 0; i < TRIALS; i++) {
                    last[i] = uncertainty * draws[i];
                    linear[i] += contribution * draws[i];
                }
            } else if (how != null) {
                Deviations.apply(
                        term, how, live.getOrDefault(how.left(), zeros), live.getOrDefault(how.right(), zeros), last);
            }
            live.put(term, last);
            for (Term operand : operands(term)) {
                if (uses.merge(operand, -1, Integer::sum) == 0) {
                    live.remove(operand);
                }
            }
        }
        return differ(last, linear, budget, order);
    }

    private static List<Term> operands(Term term) {
        Term.Origin how = term.origin();
        return how == null ? new ArrayList<>() : List.of(how.left(), how.right());
    }

    private static boolean differ(double[] model, double[] linear, Budget budget, List<Term> order) {
        int undefined = 0;
        for (double deviation : model) {
            undefined += Double.isFinite(deviation) ? 0 : 1;
        }
        if (undefined > MOST_UNDEFINED * TRIALS) {
            return undefined < TRIALS;
        }
        double spread = spread(model);
        if (budget.rawUncertainty().signum() == 0) {
            // An identity such as sin² + cos² leaves rounding errors, not a spread.
            double size = Math.abs(order.get(order.size() - 1).rawValue().doubleValue());
            return spread > 1e-12 * size && spread > 1e-9 * largestPart(order);
        }
        return Math.abs(spread / spread(linear) - 1) > TOLERANCE;
    }

    /** The size of the parts that cancel in the last sum, if the result is one. */
    private static double largestPart(List<Term> order) {
        Term.Origin how = order.get(order.size() - 1).origin();
        boolean sum = how != null && (how.operation() == Operation.ADD || how.operation() == Operation.SUBTRACT);
        return how != null && sum ? 1e-3 * Math.abs(how.left().rawValue().doubleValue()) : 0;
    }

    private static double spread(double[] deviations) {
        double scale = Double.MIN_NORMAL;
        for (double deviation : deviations) {
            scale = Double.isFinite(deviation) ? Math.max(scale, Math.abs(deviation)) : scale;
        }
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (double deviation : deviations) {
            if (Double.isFinite(deviation)) {
                sum += deviation / scale;
                squares += (deviation / scale) * (deviation / scale);
                count++;
            }
        }
        return scale * Math.sqrt(Math.max(0, squares / count - (sum / count) * (sum / count)));
    }

    /** Draws of unit variance, in opposite pairs. */
    private double[] draws(Component component) {
        Ensemble ensemble = component.ensemble();
        if (ensemble != null) {
            return correlatedDraws.computeIfAbsent(ensemble, this::correlated)[component.rank()];
        }
        Distribution distribution = component.source().distribution();
        return paired(distribution != Distribution.NORMAL && distribution != Distribution.STUDENT);
    }

    private double[] paired(boolean bounded) {
        double[] draws = new double[TRIALS];
        for (int i = 0; i < TRIALS; i += 2) {
            draws[i] = bounded ? Math.sqrt(3) * (2 * random.nextDouble() - 1) : random.nextGaussian();
            draws[i + 1] = -draws[i];
        }
        return draws;
    }

    private double[][] correlated(Ensemble ensemble) {
        double[][] factor = Ensemble.factor(ensemble.matrix()).orElseThrow();
        double[][] draws = new double[ensemble.size()][TRIALS];
        for (int column = 0; column < ensemble.size(); column++) {
            double[] normal = paired(false);
            for (int row = 0; row < ensemble.size(); row++) {
                for (int i = 0; i < TRIALS; i++) {
                    draws[row][i] += factor[row][column] * normal[i];
                }
            }
        }
        return draws;
    }
}
