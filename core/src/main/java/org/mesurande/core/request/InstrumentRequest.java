package org.mesurande.core.request;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Location;
import org.mesurande.api.Messages;

/**
 * Asks for the type B uncertainty of one reading. The settings are validated against the instrument's own constraints.
 * An error names the field {@code instrument}, the field {@code reading}, or the key of a setting.
 */
public final class InstrumentRequest {
    private static final Messages MESSAGES = Messages.of(InstrumentRequest.class);

    private final String instrument;
    private final @Nullable String reading;
    private final Map<String, String> settings;

    private InstrumentRequest(String instrument, @Nullable String reading, Map<String, String> settings) {
        this.instrument = instrument;
        this.reading = reading;
        this.settings = settings;
    }

    /** Returns a request to the instrument with an id, with no reading and no setting. */
    public static InstrumentRequest of(String instrument) {
        return new InstrumentRequest(instrument, null, Map.of());
    }

    /**
     * Returns a request from words as on the command line: {@code "3 V", "class=2", "range=10 V"}.
     *
     * @throws InputException if there are two readings, or a key is given twice
     */
    public static InstrumentRequest of(String instrument, List<String> words) {
        InstrumentRequest request = of(instrument);
        for (String word : words) {
            int equals = word.indexOf('=');
            String key = equals < 0 ? "reading" : word.substring(0, equals).strip();
            if (equals < 0 ? request.reading != null : request.settings.containsKey(key)) {
                throw MESSAGES.error(equals < 0 ? "instrument.stray-word" : "instrument.key-twice", word, key)
                        .at(equals < 0 ? Location.UNKNOWN : Location.ofField(key));
            }
            request = equals < 0 ? request.withReading(word) : request.withSetting(key, word.substring(equals + 1));
        }
        return request;
    }

    /** Sets what the instrument showed, with all its digits: {@code 10.00 V}. */
    public InstrumentRequest withReading(String quantity) {
        return new InstrumentRequest(instrument, quantity, settings);
    }

    /** Sets a setting as a user types it. A list or a group of settings may be written in JSON or in YAML. */
    public InstrumentRequest withSetting(String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(settings);
        more.put(key, value);
        return new InstrumentRequest(instrument, reading, Collections.unmodifiableMap(more));
    }

    /** Returns the id of the instrument. */
    public String instrument() {
        return instrument;
    }

    /** Returns the reading, if set. */
    public Optional<String> reading() {
        return Optional.ofNullable(reading);
    }

    /** Returns the settings, in the order in which they were set. */
    public Map<String, String> settings() {
        return settings;
    }
}
