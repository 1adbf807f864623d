package org.mesurande.api.instrument;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.Quantity;

/** The {@link Quantity} must be greater than zero. Null is valid. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Constraint(validatedBy = AboveZero.Check.class)
public @interface AboveZero {
    /** Returns the message for a validator other than Mesurande's, which has its own in both languages. */
    String message() default "must be above zero";

    /** Returns the validation groups. */
    Class<?>[] groups() default {};

    /** Returns the payload. */
    Class<? extends Payload>[] payload() default {};

    /** The validator of the constraint. */
    final class Check implements ConstraintValidator<AboveZero, Quantity> {
        /** Creates the validator. */
        public Check() {}

        @Override
        public boolean isValid(@Nullable Quantity quantity, ConstraintValidatorContext context) {
            return quantity == null || quantity.value().signum() > 0;
        }
    }
}
