package org.mesurande.core.montecarlo;

import java.util.SplittableRandom;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One stream of random draws, known by a seed and a rank. Every law is built from the three that it gives. */
final class Draws {
    private final XoShiRo256PlusPlus generator;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    Draws(long seed, long rank) {
        // Both numbers are hashed, so that neighbouring seeds or ranks share no stream.
        SplittableRandom state = new SplittableRandom(new SplittableRandom(seed).nextLong() + rank);
        generator = new XoShiRo256PlusPlus(state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
        gaussian = ZigguratSampler.NormalizedGaussian.of(generator);
    }

    void normal(double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = gaussian.sample();
        }
    }

    /** Draws between −1 and 1. */
    void uniform(double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (generator.next() >> 10) * 0x1p-53;
        }
    }

    /** Draws √(ν/χ²), where χ²/2 follows a gamma law of shape ν/2. */
    void studentFactor(double degrees, double[] out, int n) {
        ContinuousSampler gamma = AhrensDieterMarsagliaTsangGammaSampler.of(generator, degrees / 2, 2 / degrees);
        for (int i = 0; i < n; i++) {
            out[i] = gamma.sample();
        }
        for (int i = 0; i < n; i++) {
            out[i] = 1 / Math.sqrt(out[i]);
        }
    }
}
