package org.mesurande.core.request;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks for each row of a table to be written by the policy. Uncertainties are taken as given, and not expanded. A
 * column is given by its name or by its position from 1; it may be left unnamed when the table allows one choice only.
 */
public final class RoundTableRequest {
    private final DataFile file;
    private TableOptions tableOptions = TableOptions.detected();
    private @Nullable String value;
    private @Nullable String uncertainty;
    private @Nullable String unit;

    @Min(-300)
    @Max(300)
    private @Nullable Integer decimals;

    @Min(1)
    @Max(100)
    private @Nullable Integer digits;

    private RoundTableRequest(DataFile file) {
        this.file = file;
    }

    /** Returns a request for a table. */
    public static RoundTableRequest of(DataFile file) {
        return new RoundTableRequest(file);
    }

    private RoundTableRequest with(Consumer<RoundTableRequest> change) {
        RoundTableRequest copy = new RoundTableRequest(file);
        copy.tableOptions = tableOptions;
        copy.value = value;
        copy.uncertainty = uncertainty;
        copy.unit = unit;
        copy.decimals = decimals;
        copy.digits = digits;
        change.accept(copy);
        return copy;
    }

    /** Decides what the reader of the file would otherwise work out. */
    public RoundTableRequest withTableOptions(TableOptions value) {
        return with(copy -> copy.tableOptions = value);
    }

    /** Sets the column of values. Its cells may carry their own uncertainty, as in {@code 5,00 ± 0,02}. */
    public RoundTableRequest withValue(String value) {
        return with(copy -> copy.value = value);
    }

    /** Sets the uncertainties: a column, or a constant such as {@code 0,5 mm} or {@code 2 %}. */
    public RoundTableRequest withUncertainty(String value) {
        return with(copy -> copy.uncertainty = value);
    }

    /** Converts to a unit first. */
    public RoundTableRequest withUnit(String value) {
        return with(copy -> copy.unit = value);
    }

    /** Rounds bare numbers to a number of decimals; −1 is the tens. */
    public RoundTableRequest withDecimals(int value) {
        return with(copy -> copy.decimals = value);
    }

    /** Rounds bare numbers to a number of significant digits. */
    public RoundTableRequest withDigits(int value) {
        return with(copy -> copy.digits = value);
    }

    /** Returns the table. */
    public DataFile file() {
        return file;
    }

    /** Returns what is decided about the file. */
    public TableOptions tableOptions() {
        return tableOptions;
    }

    /** Returns the column of values, if set. */
    public Optional<String> value() {
        return Optional.ofNullable(value);
    }

    /** Returns the uncertainties, if set. */
    public Optional<String> uncertainty() {
        return Optional.ofNullable(uncertainty);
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
}
