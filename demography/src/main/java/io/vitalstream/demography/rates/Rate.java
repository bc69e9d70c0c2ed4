package io.vitalstream.demography.rates;

import io.vitalstream.demography.bayes.Intervals;
import io.vitalstream.demography.bayes.Observation;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Interval;
import io.vitalstream.demography.figure.Reason;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A plain rate: {@code per × numerator / denominator}, with no prior.
 *
 * @param smallestCount the least of the counts that it rests on, which decides whether it is masked; infinite if none
 * @param withheld why it has no value, if it has none
 * @param bounds works out the 95% interval of {@code numerator / denominator} on demand; empty if there is none
 */
public record Rate(
        RateId id,
        Cell cell,
        double numerator,
        double denominator,
        double smallestCount,
        Optional<Reason> withheld,
        Supplier<Optional<Interval>> bounds,
        Set<Flag> flags) {

    /** With no interval. */
    static Rate of(RateId id, Cell cell, double numerator, double denominator, double smallestCount) {
        return of(id, cell, numerator, denominator, smallestCount, Optional::empty);
    }

    /** A count over a fixed denominator, with Garwood's interval. */
    static Rate poisson(RateId id, Cell cell, double events, double denominator) {
        return of(
                id,
                cell,
                events,
                denominator,
                // A denominator can be a count of births.
                Math.min(events, denominator),
                () -> Optional.of(Intervals.poisson(events).times(1 / denominator)));
    }

    /** A share of its denominator, with Clopper and Pearson's interval. */
    static Rate binomial(RateId id, Cell cell, double events, double trials) {
        return events > trials
                ? poisson(id, cell, events, trials).with(Set.of(Flag.EVENTS_EXCEED_EXPOSURE))
                : of(
                        id,
                        cell,
                        events,
                        trials,
                        Math.min(events, trials - events),
                        () -> Optional.of(Intervals.binomial(events, trials)));
    }

    /** One count over another, with the exact interval of their odds given their sum. */
    static Rate odds(RateId id, Cell cell, double first, double second) {
        return of(id, cell, first, second, Math.min(first, second), () -> {
            Interval share = Intervals.binomial(first, first + second);
            return Optional.of(new Interval(share.lower() / (1 - share.lower()), share.upper() / (1 - share.upper())));
        });
    }

    /** {@code Σ events / exposure} over a denominator, with Fay and Feuer's interval. Every term needs exposure. */
    static Rate sum(RateId id, Cell cell, List<Observation> terms, double denominator) {
        double sum = 0;
        double events = 0;
        for (Observation term : terms) {
            if (!term.isExposed()) {
                return withheld(id, cell, Reason.NO_EXPOSURE);
            }
            sum += term.events() / term.exposure();
            events += term.events();
        }
        return of(
                id,
                cell,
                sum,
                denominator,
                events,
                () -> Optional.of(Intervals.sumOfRates(terms).times(1 / denominator)));
    }

    /** A rate whose numerator and denominator are unknown too. */
    public static Rate withheld(RateId id, Cell cell, Reason reason) {
        return new Rate(id, cell, 0, 0, Double.POSITIVE_INFINITY, Optional.of(reason), Optional::empty, Set.of());
    }

    private static Rate of(
            RateId id,
            Cell cell,
            double numerator,
            double denominator,
            double smallestCount,
            Supplier<Optional<Interval>> bounds) {
        return new Rate(
                id,
                cell,
                numerator,
                denominator,
                smallestCount,
                denominator > 0 ? Optional.empty() : Optional.of(Reason.NO_EXPOSURE),
                bounds,
                Set.of());
    }

    public int per() {
        return id.per(cell.cause());
    }

    public Optional<Double> value() {
        return withheld.isPresent() ? Optional.empty() : Optional.of(per() * numerator / denominator);
    }

    public Optional<Interval> interval() {
        return withheld.isPresent() ? Optional.empty() : bounds.get().map(interval -> interval.times(per()));
    }

    public Rate with(Set<Flag> more) {
        return more.isEmpty()
                ? this
                : new Rate(
                        id,
                        cell,
                        numerator,
                        denominator,
                        smallestCount,
                        withheld,
                        bounds,
                        flags.isEmpty() ? more : Flag.union(flags, more));
    }

    /** Withheld for this reason, if there is one. */
    Rate unless(Optional<Reason> barred) {
        return barred.isEmpty()
                ? this
                : new Rate(id, cell, numerator, denominator, smallestCount, barred, bounds, flags);
    }
}
