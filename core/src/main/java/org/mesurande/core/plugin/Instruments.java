package org.mesurande.core.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Location;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Unit;
import org.mesurande.api.Warning;
import org.mesurande.api.instrument.Assessment;
import org.mesurande.api.instrument.InstrumentModel;
import org.mesurande.api.instrument.Reading;
import org.mesurande.api.instrument.Source;
import org.mesurande.api.internal.Decimals;
import org.mesurande.core.document.Node;
import org.mesurande.core.request.InstrumentRequest;

/** Asks an instrument model about a reading, and holds its answer to the contract. */
public final class Instruments {
    /** The keys of a sheet's source that are not settings. */
    public static final List<String> RESERVED = List.of("instrument", "name", "dof");

    private static final Messages MESSAGES = Messages.of(Instruments.class);

    /** No product of a few numbers that a user may type comes near this power of ten. */
    private static final int ABSURD_EXPONENT = 10 * Decimals.MAX_EXPONENT;

    private Instruments() {}

    /**
     * Binds the settings of a sheet's source, then assesses.
     *
     * @param lastDigit the last digit written, when the value is a mean
     */
    public static Assessment assess(
            Registered<InstrumentModel<?>> model,
            Node settings,
            @Nullable Quantity value,
            @Nullable Quantity lastDigit) {
        return assess(model, settings, RESERVED, value, lastDigit);
    }

    /** Assesses a request. The answer always has a value: the reading, if there is one. */
    public static Assessment assess(Registered<InstrumentModel<?>> model, InstrumentRequest request) {
        Map<String, Node> settings = new LinkedHashMap<>();
        request.settings().forEach((key, text) -> settings.put(key, Node.ofText(text, Location.ofField(key))));
        Quantity value = request.reading()
                .map(text -> Node.ofText(text, Location.ofField("reading")).quantity())
                .orElse(null);
        Assessment assessment = assess(model, Node.ofFields(settings, Location.UNKNOWN), List.of(), value, null);
        return value == null ? assessment : assessment.withValue(value);
    }

    private static Assessment assess(
            Registered<InstrumentModel<?>> named,
            Node given,
            List<String> others,
            @Nullable Quantity value,
            @Nullable Quantity lastDigit) {
        Registered<InstrumentModel<?>> model = named.plugin() instanceof Preset<?> preset ? preset.model() : named;
        Node settings = named.plugin() instanceof Preset<?> preset ? preset.under(given) : given;
        Assessment answer;
        try {
            answer = asking(model, plugin -> call(plugin, settings, others, value, lastDigit));
        } catch (InputException e) {
            throw Settings.locate(e, settings);
        }
        Assessment assessment = model.ask(unused -> vetted(model, answer));
        Quantity estimate = value != null ? value : assessment.value().orElse(null);
        if (estimate == null) {
            throw settings.error(MESSAGES.error("instrument.no-reading", named.id()));
        }
        for (Source source : assessment.sources()) {
            Unit unit = source.standardUncertainty().unit();
            if (!unit.isCompatibleWith(estimate.unit())) {
                if (value != null && isForAnotherQuantity(model, settings, unit, value)) {
                    throw settings.error(MESSAGES.error("instrument.dimension", named.id(), unit, estimate));
                }
                throw model.breach(MESSAGES.get("breach.dimension", source.standardUncertainty(), estimate));
            }
        }
        return assessment;
    }

    /** Calls a model, which may refuse its input. The refusal is read at once, so that it cannot fail later. */
    static <T> T asking(Registered<InstrumentModel<?>> model, Function<InstrumentModel<?>, T> question) {
        List<InputException> refusals = new ArrayList<>();
        Optional<T> answer = model.ask(plugin -> {
            try {
                return Optional.ofNullable(question.apply(plugin));
            } catch (InputException e) {
                refusals.add(new InputException(settled(model, e.reason()), Objects.requireNonNull(e.location())));
                return Optional.empty();
            }
        });
        return answer.orElseThrow(
                () -> refusals.isEmpty() ? model.breach(MESSAGES.get("breach.null")) : refusals.get(0));
    }

    private static <S extends Record> Assessment call(
            InstrumentModel<S> model,
            Node node,
            List<String> others,
            @Nullable Quantity value,
            @Nullable Quantity lastDigit) {
        S settings = Settings.bind(model.settings(), node, others);
        Reading<S> reading = value == null ? Reading.withoutValue(settings) : Reading.of(value, settings);
        return model.assess(lastDigit == null ? reading : reading.withLastDigit(lastDigit));
    }

    /** Returns an answer that holds nothing absurd, and none of the plugin's code. */
    private static Assessment vetted(Registered<InstrumentModel<?>> model, Assessment answer) {
        if (answer.sources().isEmpty()) {
            throw model.breach(MESSAGES.get("breach.no-source"));
        }
        List<Source> sources = new ArrayList<>();
        for (Source source : answer.sources()) {
            requireName(model, source.name());
            requireSensible(model, source.standardUncertainty());
            Source labelled = source.withLabel(settled(model, source.label()));
            sources.add(source.working()
                    .map(working -> labelled.withWorking(settled(model, working)))
                    .orElse(labelled));
        }
        Assessment vetted = Assessment.of(sources);
        for (Warning advice : answer.warnings()) {
            requireName(model, advice.code());
            vetted = vetted.withWarning(new Warning(advice.code(), settled(model, advice.message())));
        }
        answer.value().ifPresent(nominal -> requireSensible(model, nominal));
        return answer.value().map(vetted::withValue).orElse(vetted);
    }

    private static void requireName(Registered<?> model, @Nullable String name) {
        if (name == null || name.isBlank()) {
            throw model.breach(MESSAGES.get("breach.nameless"));
        }
    }

    private static void requireSensible(Registered<?> model, Quantity quantity) {
        Objects.requireNonNull(quantity.unit(), "the unit of a quantity");
        if (Math.abs((long) quantity.value().precision() - quantity.value().scale()) > ABSURD_EXPONENT) {
            throw model.breach(MESSAGES.get("breach.absurd", quantity.value().toString()));
        }
    }

    private static Message settled(Registered<?> model, Message text) {
        return model.read(unused -> text);
    }

    /**
     * Tells whether a mismatch of dimensions is the user's: the model echoed the unit of a setting, or its own example
     * reads the kind of quantity that it answered for.
     */
    private static boolean isForAnotherQuantity(
            Registered<InstrumentModel<?>> model, Node settings, Unit answered, Quantity value) {
        List<Quantity> clues = Examples.quantities(settings);
        model.ask(plugin -> Examples.readingOf(plugin.example())).ifPresent(clues::add);
        return clues.stream()
                .anyMatch(clue ->
                        clue.unit().isCompatibleWith(answered) && !clue.unit().isCompatibleWith(value.unit()));
    }
}
