package org.mesurande.core.plugin;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.Quantity;
import org.mesurande.api.instrument.AboveZero;
import org.mesurande.api.instrument.Key;

/**
 * Validates a request or an instrument's settings. Hibernate Validator takes half a second to start, so a bean that
 * plainly meets a few simple constraints passes without it. Every refusal, and every other constraint, is its verdict.
 */
public final class Constraints {
    private Constraints() {}

    public static void validate(Object bean) {
        if (!isPlainlyValid(bean)) {
            BeanValidation.validate(bean);
        }
    }

    static boolean isPlainlyValid(Object bean) {
        Class<?> type = bean.getClass();
        if (type.getDeclaredAnnotations().length > 0 || type.getInterfaces().length > 0) {
            return false;
        }
        for (Method method : type.getDeclaredMethods()) {
            String name = method.getName();
            if ((name.startsWith("is") || name.startsWith("get") || name.startsWith("has"))
                    && method.getDeclaredAnnotations().length > 0) {
                return false;
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !isPlainlyValid(field, valueOf(field, bean))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isPlainlyValid(Field field, @Nullable Object value) {
        for (Annotation constraint : field.getDeclaredAnnotations()) {
            if (!plainlyHolds(constraint, value)) {
                return false;
            }
        }
        // The items of a list may bear constraints of their own.
        return !(value instanceof Iterable<?>);
    }

    private static boolean plainlyHolds(Annotation constraint, @Nullable Object value) {
        if (constraint instanceof Key) {
            return true;
        } else if (constraint instanceof NotNull) {
            return value != null;
        } else if (value == null) {
            return constraint instanceof Valid
                    || constraint instanceof AboveZero
                    || constraint instanceof Size
                    || isNumeric(constraint);
        } else if (constraint instanceof AboveZero) {
            return value instanceof Quantity quantity && quantity.value().signum() > 0;
        } else if (!isNumeric(constraint)
                || !(value instanceof BigDecimal || value instanceof Integer || value instanceof Long)) {
            return false;
        }
        BigDecimal number = new BigDecimal(value.toString());
        if (constraint instanceof Min min) {
            return number.compareTo(BigDecimal.valueOf(min.value())) >= 0;
        } else if (constraint instanceof Max max) {
            return number.compareTo(BigDecimal.valueOf(max.value())) <= 0;
        }
        return number.signum() >= (constraint instanceof Positive ? 1 : 0);
    }

    private static boolean isNumeric(Annotation constraint) {
        return constraint instanceof Positive
                || constraint instanceof PositiveOrZero
                || constraint instanceof Min
                || constraint instanceof Max;
    }

    private static @Nullable Object valueOf(Field field, Object bean) {
        try {
            field.setAccessible(true);
            return field.get(bean);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
