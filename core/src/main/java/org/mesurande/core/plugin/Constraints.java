package org.mesurande.core.plugin;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.List;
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

    /** Validates the value of one field, whatever the others may be. */
    static void validate(Field field, Object value) {
        if (!isPlainlyValid(field, value)) {
            BeanValidation.validate(field, value);
        }
    }

    static boolean isPlainlyValid(Object bean) {
        Class<?> type = bean.getClass();
        boolean inherits =
                type.getInterfaces().length > 0 || !(type.isRecord() || type.getSuperclass() == Object.class);
        if (inherits || type.getDeclaredAnnotations().length > 0) {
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
        if (!allPlainlyHold(field.getDeclaredAnnotations(), value)) {
            return false;
        } else if (value == null || field.getType().getTypeParameters().length == 0) {
            return true;
        }
        // What a container holds may bear constraints of its own.
        if (!(value instanceof List<?> items && field.getAnnotatedType() instanceof AnnotatedParameterizedType list)) {
            return false;
        }
        AnnotatedType itemType = list.getAnnotatedActualTypeArguments()[0];
        Annotation[] constraints = itemType.getAnnotations();
        for (Object item : items) {
            if (!allPlainlyHold(constraints, item)) {
                return false;
            }
        }
        return itemType.getType() instanceof Class<?>;
    }

    private static boolean allPlainlyHold(Annotation[] constraints, @Nullable Object value) {
        for (Annotation constraint : constraints) {
            if (!plainlyHolds(constraint, value)) {
                return false;
            }
        }
        return true;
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
        } else if (constraint instanceof Valid) {
            return value instanceof Record && !(value instanceof Quantity) && isPlainlyValid(value);
        } else if (constraint instanceof Size size) {
            return value instanceof List<?> items && items.size() >= size.min() && items.size() <= size.max();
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
