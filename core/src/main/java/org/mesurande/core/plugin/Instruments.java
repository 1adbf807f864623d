package org.mesurande.core.plugin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.instrument.Assessment;
import org.mesurande.api.instrument.InstrumentModel;
import org.mesurande.api.instrument.Reading;
import org.mesurande.api.instrument.Source;
import org.mesurande.core.document.Node;

/** Asks an instrument model about a reading. */
public final class Instruments {
    /** The keys of a sheet's source that are not settings. */
    public static final List<String> RESERVED = List.of("instrument", "name", "dof");

    private static final Messages MESSAGES = Messages.of(Instruments.class);

    private Instruments() {}

    /**
     * Binds the settings, then assesses.
     *
     * @param lastDigit the last digit written, when the value is a mean
     */
    public static Assessment assess(
            Registered<InstrumentModel<?>> model,
            Node settings,
            @Nullable Quantity value,
            @Nullable Quantity lastDigit) {
        Assessment assessment;
        try {
            assessment = model.ask(plugin -> call(plugin, settings, value, lastDigit));
        } catch (InputException e) {
            throw Settings.locate(e, settings);
        }
        Quantity estimate = value != null ? value : assessment.value().orElse(null);
        if (estimate == null) {
            throw settings.error(MESSAGES.error("instrument.no-reading", model.id()));
        }
        for (Source source : assessment.sources()) {
            if (!source.standardUncertainty().unit().isCompatibleWith(estimate.unit())) {
                throw settings.error(MESSAGES.error(
                        "instrument.dimension",
                        model.id(),
                        source.standardUncertainty().unit(),
                        estimate));
            }
        }
        return assessment;
    }

    private static <S extends Record> Assessment call(
            InstrumentModel<S> model, Node node, @Nullable Quantity value, @Nullable Quantity lastDigit) {
        S settings = Settings.bind(model.settings(), node, RESERVED);
        Reading<S> reading = value == null ? Reading.withoutValue(settings) : Reading.of(value, settings);
        return model.assess(lastDigit == null ? reading : reading.withLastDigit(lastDigit));
    }
}
