package org.mesurande.core.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mesurande.api.InputException;
import org.mesurande.api.Quantity;
import org.mesurande.api.instrument.Key;
import org.mesurande.api.internal.Typography;
import org.mesurande.core.document.Choices;
import org.mesurande.core.document.Node;

/** Fills an instrument's record of settings from what the user typed. */
final class Settings {
    private Settings() {}

    /** Binds and validates. The keys in {@code others} are the caller's, and are left alone. */
    static <S> S bind(Class<S> type, Node node, List<String> others) {
        RecordComponent[] components = type.getRecordComponents();
        List<String> keys = new ArrayList<>();
        Class<?>[] types = new Class<?>[components.length];
        for (int i = 0; i < components.length; i++) {
            keys.add(key(field(type, components[i].getName())));
            types[i] = components[i].getType();
        }
        keys.addAll(others);
        Map<String, Node> given = node.allowOnly(keys).fields();
        Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            Node value = given.get(keys.get(i));
            if (value != null) {
                values[i] = convert(components[i].getGenericType(), value);
            }
        }
        S settings = construct(type, types, values);
        try {
            Constraints.validate(settings);
        } catch (InputException e) {
            throw locate(e, node);
        }
        return settings;
    }

    /** Moves an error that names a setting to the place where that setting was typed. */
    static InputException locate(InputException error, Node settings) {
        if (!error.location().source().isEmpty()) {
            return error;
        }
        Node setting = settings.fields().get(error.location().field());
        return new InputException(error.reason(), (setting == null ? settings : setting).location());
    }

    /** Returns the name that users type for a setting or for a constant. */
    static String key(Field field) {
        Key key = field.getAnnotation(Key.class);
        if (key != null) {
            return key.value();
        }
        StringBuilder name = new StringBuilder();
        for (char c : field.getName().toCharArray()) {
            name.append(Character.isUpperCase(c) && !field.isEnumConstant() ? "-" : "");
            name.append(c == '_' ? '-' : Character.toLowerCase(c));
        }
        return name.toString();
    }

    static Field field(Class<?> type, String name) {
        try {
            return type.getDeclaredField(name);
        } catch (NoSuchFieldException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static Object convert(Type type, Node node) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            return items(list.getActualTypeArguments()[0], node);
        } else if (type == BigDecimal.class) {
            return node.decimal();
        } else if (type == Quantity.class) {
            return node.quantity();
        } else if (type == Integer.class) {
            return (int) node.integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
        } else if (type == Boolean.class) {
            return node.flag();
        } else if (type == String.class) {
            return Typography.trim(node.text());
        } else if (type instanceof Class<?> choice && choice.isEnum()) {
            return node.read(text -> Choices.of(
                    text, choice.getEnumConstants(), constant -> key(field(choice, ((Enum<?>) constant).name()))));
        } else if (type instanceof Class<?> record && record.isRecord()) {
            return bind(record, node, List.of());
        }
        throw new IllegalArgumentException("a setting cannot be of type " + type.getTypeName());
    }

    private static List<Object> items(Type type, Node node) {
        List<Object> items = new ArrayList<>();
        if (node.isText()) {
            boolean numeric = type == BigDecimal.class || type == Quantity.class;
            for (String item : node.text().split(numeric ? ";" : "[,;\\s]", -1)) {
                if (!item.isBlank()) {
                    items.add(convert(type, Node.ofText(item, node.location())));
                }
            }
        } else {
            node.items().forEach(item -> items.add(convert(type, item)));
        }
        return List.copyOf(items);
    }

    private static <S> S construct(Class<S> type, Class<?>[] types, Object[] values) {
        try {
            Constructor<S> constructor = type.getDeclaredConstructor(types);
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalArgumentException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
