package org.example.balance;

import jakarta.validation.constraints.NotNull;
import java.util.ArrayList;
import java.util.List;
import org.mesurande.api.InputException;
import org.mesurande.api.Location;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Unit;
import org.mesurande.api.instrument.AboveZero;
import org.mesurande.api.instrument.Assessment;
import org.mesurande.api.instrument.InstrumentModel;
import org.mesurande.api.instrument.Reading;
import org.mesurande.api.instrument.Source;

/** An electronic balance, from the figures of its data sheet. */
public final class Balance implements InstrumentModel<Balance.Settings> {
    private static final Messages MESSAGES = Messages.of(Balance.class);
    private static final Unit GRAM = Unit.parse("g");

    /** Only the readability is needed. */
    public record Settings(
            @NotNull @AboveZero Quantity readability,
            @AboveZero Quantity linearity,
            @AboveZero Quantity repeatability,
            @AboveZero Quantity capacity) {}

    /** Creates the plugin. */
    public Balance() {}

    @Override
    public String id() {
        return "balance";
    }

    @Override
    public Message description() {
        return MESSAGES.get("description");
    }

    @Override
    public Class<Settings> settings() {
        return Settings.class;
    }

    @Override
    public Assessment assess(Reading<Settings> reading) {
        Settings balance = reading.settings();
        Quantity load = mass("reading", reading.value());
        if (balance.capacity() != null && load.compareWith(mass("capacity", balance.capacity())) > 0) {
            throw MESSAGES.error("overload", load, balance.capacity()).at(Location.ofField("capacity"));
        }
        List<Source> sources = new ArrayList<>();
        // The display rounds twice, at zero and under the load: two rectangles of half a step make a triangle.
        sources.add(labelled(Source.triangular("readability", mass("readability", balance.readability())))
                .withWorking(MESSAGES.get("working", balance.readability())));
        if (balance.linearity() != null) {
            sources.add(labelled(Source.rectangular("linearity", mass("linearity", balance.linearity()))));
        }
        if (balance.repeatability() != null) {
            sources.add(labelled(Source.normal("repeatability", mass("repeatability", balance.repeatability()))));
        }
        Assessment assessment = Assessment.of(sources);
        return load.value().signum() < 0 ? assessment.withWarning(MESSAGES.warning("negative-mass", load)) : assessment;
    }

    private static Quantity mass(String key, Quantity quantity) {
        if (!quantity.unit().isCompatibleWith(GRAM)) {
            throw new InputException(MESSAGES.get("not-a-mass", quantity), Location.ofField(key));
        }
        return quantity;
    }

    private static Source labelled(Source source) {
        return source.withLabel(MESSAGES.get("source." + source.name()));
    }

    @Override
    public Message describeSetting(String key) {
        return MESSAGES.get("setting." + key);
    }

    @Override
    public List<String> example() {
        return List.of("12.3456 g", "readability=0.1 mg", "linearity=0.2 mg", "repeatability=0.1 mg");
    }
}
