package io.vitalstream.demography.bayes;

import io.vitalstream.demography.figure.Interval;
import java.util.List;

/** Equal-tailed 95% intervals. */
public final class Intervals {
    private Intervals() {}

    /** Of the gamma distribution with this shape and a rate of 1. */
    public static Interval gamma(double shape) {
        return new Interval(Quantiles.gamma(shape, Quantiles.Tail.LOWER), Quantiles.gamma(shape, Quantiles.Tail.UPPER));
    }

    /** Of the gamma distribution with this mean and variance, both above 0. */
    public static Interval gammaWith(double mean, double variance) {
        return gamma(mean * mean / variance).times(variance / mean);
    }

    public static Interval beta(double a, double b) {
        return new Interval(Quantiles.beta(a, b, Quantiles.Tail.LOWER), Quantiles.beta(a, b, Quantiles.Tail.UPPER));
    }

    /** Garwood's exact interval for the mean of a Poisson count. */
    public static Interval poisson(double count) {
        return new Interval(
                count > 0 ? Quantiles.gamma(count, Quantiles.Tail.LOWER) : 0,
                Quantiles.gamma(count + 1, Quantiles.Tail.UPPER));
    }

    /** Clopper and Pearson's exact interval for a proportion, with {@code k ≤ n}. */
    public static Interval binomial(double k, double n) {
        return new Interval(
                k > 0 ? Quantiles.beta(k, n - k + 1, Quantiles.Tail.LOWER) : 0,
                k < n ? Quantiles.beta(k + 1, n - k, Quantiles.Tail.UPPER) : 1);
    }

    /**
     * Fay and Feuer's gamma interval for a sum of rates {@code Σ k/n}, each with exposure. A weighted sum of Poisson
     * counts has no exact interval; this one is conservative, and is Garwood's when the exposures are equal.
     */
    public static Interval sumOfRates(List<Observation> terms) {
        double sum = 0;
        double variance = 0;
        double heaviest = 0;
        for (Observation term : terms) {
            double weight = 1 / term.exposure();
            sum += weight * term.events();
            variance += weight * weight * term.events();
            heaviest = Math.max(heaviest, weight);
        }
        return new Interval(
                sum > 0 ? gammaPoint(sum, variance, Quantiles.Tail.LOWER) : 0,
                gammaPoint(sum + heaviest, variance + heaviest * heaviest, Quantiles.Tail.UPPER));
    }

    private static double gammaPoint(double mean, double variance, Quantiles.Tail tail) {
        return Quantiles.gamma(mean * mean / variance, tail) * variance / mean;
    }
}
