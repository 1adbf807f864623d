package org.mesurande.web;

import jakarta.validation.constraints.NotNull;
import java.math.BigDecimal;
import org.mesurande.api.Message;
import org.mesurande.api.Quantity;
import org.mesurande.api.instrument.AboveZero;
import org.mesurande.api.instrument.Assessment;
import org.mesurande.api.instrument.InstrumentModel;
import org.mesurande.api.instrument.Reading;
import org.mesurande.api.instrument.Source;

/** An outside plugin, of which the page's code knows nothing. Its uncertainty is the reaction time. */
public final class Stopwatch implements InstrumentModel<Stopwatch.Settings> {
    public enum Trigger {
        HAND,
        GATE
    }

    public record Settings(@NotNull @AboveZero Quantity reaction, Trigger trigger, Boolean jammed) {}

    @Override
    public String id() {
        return "stopwatch";
    }

    @Override
    public Message description() {
        return Message.of("Un chronomètre : déclenché à la main.", "A stopwatch: started by hand.");
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Message describeSetting(String key) {
        return Message.of("réglage " + key, "setting " + key);
    }

    @Override
    public Assessment assess(Reading<Settings> reading) {
        Settings watch = reading.settings();
        if (Boolean.TRUE.equals(watch.jammed())) {
            throw new IllegalStateException("jammed at " + reading.value());
        }
        Quantity reaction = watch.reaction();
        return Assessment.of(Source.normal(
                "reaction", watch.trigger() == Trigger.GATE ? reaction.dividedBy(BigDecimal.TEN) : reaction));
    }
}
