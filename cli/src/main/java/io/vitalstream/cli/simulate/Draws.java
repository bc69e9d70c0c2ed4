package io.vitalstream.cli.simulate;

import java.util.SplittableRandom;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/**
 * A stream of random numbers that belongs to one subject. Because each has its own, an area's month comes out the
 * same whatever else is drawn.
 */
final class Draws {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    private final SplittableRandom random;

    Draws(long seed, String subject) {
        long state = seed;
        for (int i = 0; i < subject.length(); i++) {
            state = new SplittableRandom(state).nextLong() + subject.charAt(i);
        }
        random = new SplittableRandom(new SplittableRandom(state).nextLong());
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** From one number through another. */
    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    /** A factor with a median of 1, whose logarithm has this standard deviation. */
    double factor(double deviation) {
        return Math.exp(deviation * NORMAL.createSampler(random::nextLong).sample());
    }

    int poisson(double mean) {
        return mean > 0
                ? PoissonDistribution.of(mean).createSampler(random::nextLong).sample()
                : 0;
    }

    /** A position, in proportion to its weight. */
    int pick(Weights weights) {
        return weights.positionAt(random.nextDouble() * weights.total());
    }
}
