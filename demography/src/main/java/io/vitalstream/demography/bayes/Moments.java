package io.vitalstream.demography.bayes;

import java.util.List;
import java.util.Optional;

/**
 * A region's exposure-weighted mean and variance of crude rates, over the units with exposure:
 * {@code E = Σk / Σn} and {@code V = Σ n (k/n − E)² / Σn}. Sampling variance is not subtracted.
 */
public record Moments(int units, Observation total, double variance) {

    /** Empty when no unit has exposure. */
    public static Optional<Moments> of(List<Observation> observations) {
        int units = 0;
        double events = 0;
        double exposure = 0;
        for (Observation unit : observations) {
            if (unit.isExposed()) {
                units++;
                events += unit.events();
                exposure += unit.exposure();
            }
        }
        if (units == 0) {
            return Optional.empty();
        }
        double squares = 0;
        for (Observation unit : observations) {
            if (unit.isExposed()) {
                double deviation = unit.events() / unit.exposure() - events / exposure;
                squares += unit.exposure() * deviation * deviation;
            }
        }
        return Optional.of(new Moments(units, new Observation(events, exposure), squares / exposure));
    }

    public double mean() {
        return total.events() / total.exposure();
    }

    /** True for one unit, equal rates, or no events: {@code V ≤ 1e-12·E²}. */
    boolean isFlat() {
        return variance <= 1e-12 * mean() * mean();
    }
}
