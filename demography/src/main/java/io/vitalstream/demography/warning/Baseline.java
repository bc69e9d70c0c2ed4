package io.vitalstream.demography.warning;

/**
 * What a week's count should be, with no surge.
 *
 * @param lower a count is seldom below this
 * @param upper and as seldom above this
 */
public record Baseline(double expected, int lower, int upper) {
    /** The tail is the chance of a count beyond each limit. */
    static Baseline of(double mean, double variance, double tail) {
        CountDistribution count = new CountDistribution(mean, variance);
        return new Baseline(mean, count.quantile(tail), count.quantile(1 - tail));
    }
}
