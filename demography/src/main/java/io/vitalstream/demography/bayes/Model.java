package io.vitalstream.demography.bayes;

import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Reason;
import java.util.List;

/** The two conjugate models of the method. */
public enum Model {
    BETA_BINOMIAL,
    GAMMA_POISSON;

    /** Fits a prior to a region's units by the method of moments. */
    public Prior fit(List<Observation> units) {
        return Moments.of(units).map(this::fit).orElseGet(() -> new Prior.Unexposed(this));
    }

    private Prior fit(Moments moments) {
        double mean = moments.mean();
        if (moments.isFlat()) {
            return new Prior.Flat(this, moments);
        }
        if (this == GAMMA_POISSON) {
            return new Prior.Gamma(moments, mean * mean / moments.variance(), mean / moments.variance());
        }
        double strength = mean * (1 - mean) / moments.variance() - 1;
        return strength > 0
                ? new Prior.Beta(moments, mean * strength, (1 - mean) * strength)
                : new Prior.Overdispersed(moments);
    }

    /**
     * {@code k/n} with its sampling variance and exact interval: Garwood's for a Poisson count and Clopper and
     * Pearson's for a binomial one. With {@code k > n} the binomial has no interval, so the Poisson one stands in,
     * and the variance is held at 0.
     */
    public Figure crude(Observation seen) {
        if (!seen.isExposed()) {
            return new Figure.Withheld(Reason.NO_EXPOSURE);
        }
        double k = seen.events();
        double n = seen.exposure();
        double rate = k / n;
        double variance = this == GAMMA_POISSON ? rate / n : Math.max(0, rate * (1 - rate) / n);
        return new Figure.Known(
                rate,
                variance,
                () -> this == GAMMA_POISSON || k > n ? Intervals.poisson(k).times(1 / n) : Intervals.binomial(k, n));
    }
}
