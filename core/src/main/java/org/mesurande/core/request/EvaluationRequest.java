package org.mesurande.core.request;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for a measurement to be evaluated, from a sheet or from one-line definitions. */
public final class EvaluationRequest {
    private final @Nullable DataFile sheet;
    private final List<String> definitions;
    private final @Nullable String unit;

    private EvaluationRequest(@Nullable DataFile sheet, List<String> definitions, @Nullable String unit) {
        this.sheet = sheet;
        this.definitions = List.copyOf(definitions);
        this.unit = unit;
    }

    /** Returns a request for a sheet, in YAML or JSON. */
    public static EvaluationRequest ofSheet(DataFile sheet) {
        return new EvaluationRequest(sheet, List.of(), null);
    }

    /** Returns a request for definitions such as {@code R = U/I} and {@code U = 5,00 ± 0,02 V}, in any order. */
    public static EvaluationRequest ofDefinitions(List<String> definitions) {
        return new EvaluationRequest(null, definitions, null);
    }

    /** Gives in this unit every result that has its dimension. */
    public EvaluationRequest withUnit(String target) {
        return new EvaluationRequest(sheet, definitions, target);
    }

    /** Returns the sheet, if the request has one. */
    public Optional<DataFile> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** Returns the one-line definitions. */
    public List<String> definitions() {
        return definitions;
    }

    /** Returns the unit to convert to, if set. */
    public Optional<String> unit() {
        return Optional.ofNullable(unit);
    }
}
