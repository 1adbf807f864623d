package org.mesurande.api.rounding;

import java.math.BigDecimal;
import java.util.List;
import org.mesurande.api.internal.Decimals;

/** What a {@link PrecisionRule} is asked: one operation, and those of its operands that limit the result. */
public final class PrecisionRequest {
    /** The kinds of operation. More may come: a rule answers nothing for a kind that it does not know. */
    public enum Operation {
        /** An addition or a subtraction. The operands are in the unit of the result. */
        SUM,
        /** A multiplication or a division. */
        PRODUCT,
        /** A power or a root with an exact exponent. The operand is the base. */
        POWER,
        /** A logarithm. */
        LOGARITHM,
        /** A power with an inexact exponent, such as 10^x. The operand is the exponent. */
        EXPONENTIAL,
        /** Any other function. */
        FUNCTION
    }

    /**
     * An operand that is not exact.
     *
     * @param value its unrounded value
     * @param place its last known place
     */
    public record Operand(BigDecimal value, Place place) {
        /** Returns the number of significant digits that are known. Zero counts as having one. */
        public int digits() {
            return value.signum() == 0 ? 1 : Decimals.magnitude(value) - place.exponent() + 1;
        }
    }

    private final Operation operation;
    private final List<Operand> operands;
    private final BigDecimal result;

    private PrecisionRequest(Operation operation, List<Operand> operands, BigDecimal result) {
        this.operation = operation;
        this.operands = List.copyOf(operands);
        this.result = result;
    }

    /**
     * Returns a request.
     *
     * @throws IllegalArgumentException if there is no operand
     */
    public static PrecisionRequest of(Operation operation, List<Operand> operands, BigDecimal result) {
        if (operands.isEmpty()) {
            throw new IllegalArgumentException("operands is empty: an exact result needs no rule");
        }
        return new PrecisionRequest(operation, operands, result);
    }

    /** Returns the kind of operation. */
    public Operation operation() {
        return operation;
    }

    /** Returns the operands that are not exact. There is at least one. */
    public List<Operand> operands() {
        return operands;
    }

    /** Returns the unrounded result. */
    public BigDecimal result() {
        return result;
    }
}
