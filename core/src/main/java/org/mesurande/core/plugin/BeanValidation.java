package org.mesurande.core.plugin;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.Map;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.mesurande.api.InputException;
import org.mesurande.api.Location;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;

/** Hibernate Validator, started when this class is first used, with its verdicts in the user's language. */
final class BeanValidation {
    private static final Messages MESSAGES = Messages.of(BeanValidation.class);
    private static final Validator VALIDATOR = Validation.byProvider(HibernateValidator.class)
            .configure()
            .ignoreXmlConfiguration()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()
            .getValidator();

    private BeanValidation() {}

    static void validate(Object bean) {
        VALIDATOR.validate(bean).stream()
                .min(Comparator.comparing(violation -> violation.getPropertyPath() + violation.getMessage()))
                .ifPresent(violation -> {
                    throw refusal(violation);
                });
    }

    private static InputException refusal(ConstraintViolation<Object> violation) {
        String property = violation.getPropertyPath().iterator().next().getName();
        String key = "";
        for (Field field : violation.getRootBeanClass().getDeclaredFields()) {
            key = field.getName().equals(property) ? Settings.key(field) : key;
        }
        Object value = violation.getInvalidValue();
        Message reason;
        if (key.isEmpty()) {
            reason = Message.of(violation.getMessage());
        } else if (value == null) {
            reason = MESSAGES.get("constraint.missing", key);
        } else {
            reason = MESSAGES.get("constraint.broken", key, value, requirement(violation));
        }
        return new InputException(reason, Location.ofField(key));
    }

    private static Message requirement(ConstraintViolation<Object> violation) {
        Map<String, Object> attributes = violation.getConstraintDescriptor().getAttributes();
        String name = violation
                .getConstraintDescriptor()
                .getAnnotation()
                .annotationType()
                .getSimpleName();
        return switch (name) {
            case "Positive", "AboveZero" -> MESSAGES.get("constraint.positive");
            case "PositiveOrZero" -> MESSAGES.get("constraint.not-negative");
            case "Min" -> MESSAGES.get("constraint.min", attributes.getOrDefault("value", ""));
            case "Max" -> MESSAGES.get("constraint.max", attributes.getOrDefault("value", ""));
            case "Size" ->
                MESSAGES.get("constraint.size", attributes.getOrDefault("min", ""), attributes.getOrDefault("max", ""));
            default -> Message.of(violation.getMessage());
        };
    }
}
