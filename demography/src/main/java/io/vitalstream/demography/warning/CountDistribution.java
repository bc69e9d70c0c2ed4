package io.vitalstream.demography.warning;

import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** A negative binomial count with this mean and variance; Poisson where the variance is no more than the mean. */
record CountDistribution(double mean, double variance) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The least count whose cumulative probability reaches {@code p}. */
    int quantile(double p) {
        if (mean <= 0) {
            return 0;
        }
        // Cornish and Fisher's first correction lands within a step or two. The skewness is (2·variance/mean − 1)/σ.
        double spread = Math.max(variance, mean);
        double z = NORMAL.inverseCumulativeProbability(p);
        double guess = mean + z * Math.sqrt(spread) + (z * z - 1) * (2 * spread / mean - 1) / 6;
        int count = (int) Math.max(0, Math.min(guess, mean + 10 * Math.sqrt(spread)));
        if (atMost(count) >= p) {
            while (count > 0 && atMost(count - 1) >= p) {
                count--;
            }
            return count;
        }
        do {
            count++;
        } while (atMost(count) < p);
        return count;
    }

    double atMost(int count) {
        return variance <= mean * (1 + 1e-6)
                ? RegularizedGamma.Q.value(count + 1.0, mean)
                : RegularizedBeta.value(mean / variance, mean * mean / (variance - mean), count + 1.0);
    }
}
