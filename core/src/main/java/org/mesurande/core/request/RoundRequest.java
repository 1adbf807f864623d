package org.mesurande.core.request;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for a typed result to be written by the policy. The uncertainty is taken as given, and not expanded. */
public final class RoundRequest {
    private final String quantity;
    private final @Nullable String unit;

    @Min(-300)
    @Max(300)
    private final @Nullable Integer decimals;

    @Min(1)
    @Max(100)
    private final @Nullable Integer digits;

    private final boolean everyPolicy;

    private RoundRequest(
            String quantity,
            @Nullable String unit,
            @Nullable Integer decimals,
            @Nullable Integer digits,
            boolean everyPolicy) {
        this.quantity = quantity;
        this.unit = unit;
        this.decimals = decimals;
        this.digits = digits;
        this.everyPolicy = everyPolicy;
    }

    /** Returns a request for a result such as {@code 100,251 ± 0,812 Ω}, or for a bare number. */
    public static RoundRequest of(String quantity) {
        return new RoundRequest(quantity, null, null, null, false);
    }

    /** Converts to a unit first. */
    public RoundRequest withUnit(String target) {
        return new RoundRequest(quantity, target, decimals, digits, everyPolicy);
    }

    /** Rounds a bare number to a number of decimals; −1 is the tens. */
    public RoundRequest withDecimals(int count) {
        return new RoundRequest(quantity, unit, count, digits, everyPolicy);
    }

    /** Rounds a bare number to a number of significant digits. */
    public RoundRequest withDigits(int count) {
        return new RoundRequest(quantity, unit, decimals, count, everyPolicy);
    }

    /** Also writes the result under every other policy. */
    public RoundRequest withEveryPolicy(boolean value) {
        return new RoundRequest(quantity, unit, decimals, digits, value);
    }

    /** Returns the typed result. */
    public String quantity() {
        return quantity;
    }

    /** Returns the unit to convert to, if set. */
    public Optional<String> unit() {
        return Optional.ofNullable(unit);
    }

    /** Returns the number of decimals, if set. */
    public Optional<Integer> decimals() {
        return Optional.ofNullable(decimals);
    }

    /** Returns the number of significant digits, if set. */
    public Optional<Integer> digits() {
        return Optional.ofNullable(digits);
    }

    /** Tells whether every policy is asked for. */
    public boolean everyPolicy() {
        return everyPolicy;
    }
}
