package io.vitalstream.demography.warning;

/**
 * What a count will come to once the late notifications are in, with its 95% interval.
 *
 * @param completeness the share of its events that should have been notified
 */
public record Nowcast(double completeness, double value, int lower, int upper) {

    /**
     * Given {@code n} notified events and Jeffreys' prior on their rate, the number missing is negative binomial, with
     * the mean {@code m = (n + ½)(1 − c)/c} and the variance {@code m/c}. The variation adds to that.
     *
     * @param notified the events that the completeness is about
     * @param later those of days after that, which are added as they stand
     * @param reported all that is known by now, which no bound may be under
     */
    static Nowcast of(int notified, int later, int reported, Delays.Completeness completeness) {
        double share = completeness.share();
        double odds = (1 - share) / share;
        double mean = (notified + 0.5) * odds;
        CountDistribution missing = new CountDistribution(mean, mean / share + completeness.variation() * mean * mean);
        int known = notified + later;
        return new Nowcast(
                share,
                Math.max(reported, known + notified * odds),
                Math.max(reported, known + missing.quantile(0.025)),
                Math.max(reported, known + missing.quantile(0.975)));
    }
}
