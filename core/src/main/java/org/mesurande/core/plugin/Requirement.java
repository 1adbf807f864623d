package org.mesurande.core.plugin;

import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;

/**
 * A constraint in words, for the help and for a refusal alike.
 *
 * @param code a name for programs; that of the annotation if it is not a common one
 * @param bound the number or pattern that it compares with, if it does
 */
public record Requirement(String code, @Nullable Object bound, Message text) {
    private static final Messages MESSAGES = Messages.of(Requirement.class);

    static Requirement of(Annotation constraint) {
        if (constraint instanceof Min min) {
            return bounded("min", min.value());
        } else if (constraint instanceof Max max) {
            return bounded("max", max.value());
        } else if (constraint instanceof DecimalMin min) {
            return bounded(min.inclusive() ? "min" : "above", new BigDecimal(min.value()));
        } else if (constraint instanceof DecimalMax max) {
            return bounded(max.inclusive() ? "max" : "below", new BigDecimal(max.value()));
        } else if (constraint instanceof Pattern pattern) {
            return bounded("pattern", pattern.regexp());
        } else if (constraint instanceof Size size) {
            return size.max() == Integer.MAX_VALUE
                    ? bounded("min-size", size.min())
                    : new Requirement(
                            "size",
                            new long[] {size.min(), size.max()},
                            MESSAGES.get("constraint.size", size.min(), size.max()));
        }
        String name = constraint.annotationType().getSimpleName();
        return switch (name) {
            case "Positive", "AboveZero" -> new Requirement("above", 0, MESSAGES.get("constraint.positive"));
            case "PositiveOrZero" -> new Requirement("min", 0, MESSAGES.get("constraint.not-negative"));
            case "Negative" -> bounded("below", 0);
            case "NegativeOrZero" -> bounded("max", 0);
            case "NotBlank", "NotEmpty" -> new Requirement("not-empty", null, MESSAGES.get("constraint.not-empty"));
            default -> new Requirement(name, null, MESSAGES.get("constraint.other", name));
        };
    }

    private static Requirement bounded(String code, Object bound) {
        return new Requirement(code, bound, MESSAGES.get("constraint." + code, bound));
    }

    /** Tells whether Mesurande has words of its own for the constraint. */
    boolean isCommon() {
        return Character.isLowerCase(code.charAt(0));
    }
}
