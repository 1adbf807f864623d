package org.mesurande.core.montecarlo;

import org.mesurande.core.formula.Operation;
import org.mesurande.core.propagation.Term;

/** Runs one operation on deviations from the estimates, so that 1e9 ± 1e-3 loses no digit to its offset. */
final class Deviations {
    private Deviations() {}

    static void apply(Term term, Term.Origin how, double[] left, double[] right, double[] out) {
        double a = how.left().rawValue().doubleValue();
        double b = how.right().rawValue().doubleValue();
        double y = term.rawValue().doubleValue();
        double byLeft = how.byLeft().doubleValue();
        double byRight = how.byRight().doubleValue();
        for (int i = 0; i < out.length; i++) {
            double da = left[i];
            double db = right[i];
            out[i] = switch (how.operation()) {
                case ADD -> da + db;
                case SUBTRACT -> da - db;
                case NEGATE -> -da;
                case MULTIPLY -> a * db + da * (b + db);
                case DIVIDE -> (da - y * db) / (b + db);
                default -> {
                    double direct = value(how.operation(), a + da, b + db) - y;
                    double first = byLeft * da + byRight * db;
                    // Where the difference of two doubles is mostly rounding, the tangent is the better estimate.
                    double rounding = 1e-13 * (Math.abs(y) + Math.abs(a * byLeft));
                    yield Math.abs(direct - first) < rounding ? first : direct;
                }
            };
        }
    }

    private static double value(Operation operation, double a, double b) {
        return switch (operation) {
            case POWER -> Math.pow(a, b);
            case SQRT -> Math.sqrt(a);
            case ABS -> Math.abs(a);
            case EXP -> Math.exp(a);
            case LN -> Math.log(a);
            case LOG -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            default -> throw new IllegalArgumentException(operation.id());
        };
    }
}
