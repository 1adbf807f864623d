package org.mesurande.core;

import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of a long sum of squares. {@code benchmarks/long-sum} runs it. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 10, time = 1)
@Fork(1)
public class UncertainBenchmark {
    @Param({"10000", "100000"})
    public int inputs;

    @Benchmark
    public BigDecimal sumOfSquares() {
        Uncertain sum = Uncertain.exact(0);
        for (int i = 0; i < inputs; i++) {
            Uncertain x = Uncertain.of(1 + i % 1000 / 8.0, 0.125);
            sum = sum.plus(x.times(x));
        }
        return sum.standardUncertainty();
    }
}
