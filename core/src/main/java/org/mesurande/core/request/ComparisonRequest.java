package org.mesurande.core.request;

import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Asks for a result to be set against references, against limits, or both. Uncertainties are standard ones. */
public final class ComparisonRequest {
    private final String measured;
    private final List<String> references;

    @Positive
    private final @Nullable BigDecimal threshold;

    private final @Nullable String lower;
    private final @Nullable String upper;

    private ComparisonRequest(
            String measured,
            List<String> references,
            @Nullable BigDecimal threshold,
            @Nullable String lower,
            @Nullable String upper) {
        this.measured = measured;
        this.references = List.copyOf(references);
        this.threshold = threshold;
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns a request. A reference is a quantity with or without an uncertainty, {@code pi}, or {@code name=…}. */
    public static ComparisonRequest of(String measured, List<String> references) {
        return new ComparisonRequest(measured, references, null, null, null);
    }

    /** Sets the z-score from which a reference is rejected, in place of 2. */
    public ComparisonRequest withThreshold(BigDecimal z) {
        return new ComparisonRequest(measured, references, z, lower, upper);
    }

    /** Sets the lower tolerance limit. */
    public ComparisonRequest withLower(String limit) {
        return new ComparisonRequest(measured, references, threshold, limit, upper);
    }

    /** Sets the upper tolerance limit. */
    public ComparisonRequest withUpper(String limit) {
        return new ComparisonRequest(measured, references, threshold, lower, limit);
    }

    /** Returns the result. */
    public String measured() {
        return measured;
    }

    /** Returns the references. */
    public List<String> references() {
        return references;
    }

    /** Returns the threshold, if set. */
    public Optional<BigDecimal> threshold() {
        return Optional.ofNullable(threshold);
    }

    /** Returns the lower limit, if set. */
    public Optional<String> lower() {
        return Optional.ofNullable(lower);
    }

    /** Returns the upper limit, if set. */
    public Optional<String> upper() {
        return Optional.ofNullable(upper);
    }
}
