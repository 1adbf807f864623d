package org.mesurande.instruments;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import org.mesurande.api.Quantity;
import org.mesurande.api.instrument.Assessment;
import org.mesurande.api.instrument.InstrumentModel;
import org.mesurande.api.instrument.Key;
import org.mesurande.api.instrument.Reading;

/** Calls a model through the SPI from a line such as {@code class; 3 V; class=2; range=100 V}. */
final class Bench {
    private Bench() {}

    static List<InstrumentModel<?>> models() {
        List<InstrumentModel<?>> models = new ArrayList<>();
        for (InstrumentModel<?> model : ServiceLoader.load(InstrumentModel.class)) {
            models.add(model);
        }
        return models;
    }

    static Assessment assess(String line) {
        List<String> words = List.of(line.split("; ", -1));
        InstrumentModel<?> model = models().stream()
                .filter(candidate -> candidate.id().equals(words.get(0)))
                .findFirst()
                .orElseThrow();
        return assess(model, words.subList(1, words.size()));
    }

    static <S extends Record> Assessment assess(InstrumentModel<S> model, List<String> arguments) {
        Map<String, String> typed = new HashMap<>();
        Quantity value = null;
        for (String argument : arguments) {
            String[] pair = argument.split("=", 2);
            if (pair.length == 2) {
                typed.put(pair[0], pair[1]);
            } else {
                value = Quantity.parse(argument);
            }
        }
        S settings = bind(model.settings(), typed);
        return model.assess(value == null ? Reading.withoutValue(settings) : Reading.of(value, settings));
    }

    static String key(RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        return key != null
                ? key.value()
                : component.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
    }

    private static <S extends Record> S bind(Class<S> type, Map<String, String> typed) {
        Object[] values = Arrays.stream(type.getRecordComponents())
                .map(component -> convert(component.getType(), typed.remove(key(component))))
                .toArray();
        if (!typed.isEmpty()) {
            throw new IllegalArgumentException("Unknown keys " + typed.keySet());
        }
        try {
            return type.cast(type.getConstructors()[0].newInstance(values));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object convert(Class<?> type, String text) {
        if (text == null) {
            return null;
        }
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> constant.toString().equalsIgnoreCase(text.replace('-', '_')))
                    .findFirst()
                    .orElseThrow();
        }
        return switch (type.getSimpleName()) {
            case "Quantity" -> Quantity.parse(text);
            case "BigDecimal" -> new BigDecimal(text);
            case "Integer" -> Integer.valueOf(text);
            case "Boolean" -> Boolean.valueOf(text);
            case "List" -> List.of(text.split(",", -1));
            default -> text;
        };
    }
}
