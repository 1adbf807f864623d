package org.mesurande.core.request;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for arithmetic on numbers that have no stated uncertainty, with the digits that survive it. */
public final class CalculationRequest {
    private final String expression;
    private final @Nullable String unit;
    private final @Nullable String precisionRule;

    private CalculationRequest(String expression, @Nullable String unit, @Nullable String precisionRule) {
        this.expression = expression;
        this.unit = unit;
        this.precisionRule = precisionRule;
    }

    /** Returns a request for an expression such as {@code 0,1 kg × 9,81 N/kg}. */
    public static CalculationRequest of(String expression) {
        return new CalculationRequest(expression, null, null);
    }

    /** Converts the result to a unit. */
    public CalculationRequest withUnit(String target) {
        return new CalculationRequest(expression, target, precisionRule);
    }

    /** Names the precision rule that decides when several deal with an operation. */
    public CalculationRequest withPrecisionRule(String id) {
        return new CalculationRequest(expression, unit, id);
    }

    /** Returns the expression. */
    public String expression() {
        return expression;
    }

    /** Returns the unit to convert to, if set. */
    public Optional<String> unit() {
        return Optional.ofNullable(unit);
    }

    /** Returns the id of the rule that decides, if set. */
    public Optional<String> precisionRule() {
        return Optional.ofNullable(precisionRule);
    }
}
