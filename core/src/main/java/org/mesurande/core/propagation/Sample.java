package org.mesurande.core.propagation;

import static org.mesurande.api.internal.Decimals.WORKING;

import java.math.BigDecimal;
import java.util.List;
import org.mesurande.api.internal.Decimals;

/** The type A evaluation of two or more observations (GUM, 4.2). The sums are exact, so a large offset costs no digit. */
public final class Sample {
    private final List<BigDecimal> values;
    private final BigDecimal sum;

    /** n·Σx² − (Σx)², which is n(n − 1)s². */
    private final BigDecimal scatter;

    /** The list is not copied. */
    public Sample(List<BigDecimal> values) {
        this.values = values;
        BigDecimal total = BigDecimal.ZERO;
        for (BigDecimal value : values) {
            total = total.add(value);
        }
        this.sum = total;
        this.scatter = scatterWith(this);
    }

    private BigDecimal scatterWith(Sample other) {
        BigDecimal products = BigDecimal.ZERO;
        for (int i = 0; i < values.size(); i++) {
            products = products.add(values.get(i).multiply(other.values.get(i)));
        }
        return products.multiply(BigDecimal.valueOf(size())).subtract(sum.multiply(other.sum));
    }

    public List<BigDecimal> values() {
        return values;
    }

    public int size() {
        return values.size();
    }

    /** Returns the mean, at the working precision. */
    public BigDecimal mean() {
        return sum.divide(BigDecimal.valueOf(size()), WORKING);
    }

    /** Returns the experimental standard deviation s, at the working precision. */
    public BigDecimal standardDeviation() {
        return rootOfScatterOver((long) size() * (size() - 1));
    }

    /** Returns s/√n, at the working precision. */
    public BigDecimal uncertaintyOfMean() {
        return standardDeviation().divide(BigDecimal.valueOf(size()).sqrt(WORKING), WORKING);
    }

    private BigDecimal rootOfScatterOver(long divisor) {
        return scatter.signum() == 0
                ? BigDecimal.ZERO
                : scatter.divide(BigDecimal.valueOf(divisor), WORKING).sqrt(WORKING);
    }

    /** Returns the correlation with a sample of the same size, or zero if one has no spread. */
    public BigDecimal correlationWith(Sample other) {
        BigDecimal product = scatter.multiply(other.scatter);
        return product.signum() == 0
                ? BigDecimal.ZERO
                : Decimals.settle(scatterWith(other).divide(product.sqrt(WORKING), WORKING));
    }
}
