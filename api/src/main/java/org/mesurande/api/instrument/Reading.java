package org.mesurande.api.instrument;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;

/**
 * What an {@link InstrumentModel} is asked: what the instrument showed, and how it was set.
 *
 * @param <S> the model's settings, already validated
 */
public final class Reading<S extends Record> {
    private static final Messages MESSAGES = Messages.of(Reading.class);

    private final S settings;
    private final @Nullable Quantity value;
    private final @Nullable Quantity lastDigit;

    private Reading(S settings, @Nullable Quantity value, @Nullable Quantity lastDigit) {
        this.settings = settings;
        this.value = value;
        this.lastDigit = lastDigit;
    }

    /** Returns a reading of one value. */
    public static <S extends Record> Reading<S> of(Quantity value, S settings) {
        return new Reading<>(settings, value, null);
    }

    /** Returns a request with no value, for an instrument whose settings give it. */
    public static <S extends Record> Reading<S> withoutValue(S settings) {
        return new Reading<>(settings, null, null);
    }

    /** Returns this reading with the last digit that was written, when the value is a mean of several readings. */
    public Reading<S> withLastDigit(Quantity step) {
        return new Reading<>(settings, value, step);
    }

    /** Returns the settings. */
    public S settings() {
        return settings;
    }

    /**
     * Returns what was read, or the mean of the readings.
     *
     * @throws InputException if the user gave none
     */
    public Quantity value() {
        if (value == null) {
            throw MESSAGES.error("reading.missing");
        }
        return value;
    }

    /** Returns what was read, if the user gave it. */
    public Optional<Quantity> valueIfGiven() {
        return Optional.ofNullable(value);
    }

    /**
     * Returns one unit of the last digit that was written: 0.01 kg for 11.60 kg.
     *
     * @throws InputException if the user gave no value
     */
    public Quantity lastDigit() {
        return lastDigit != null ? lastDigit : new Quantity(value().value().ulp(), value().unit());
    }
}
