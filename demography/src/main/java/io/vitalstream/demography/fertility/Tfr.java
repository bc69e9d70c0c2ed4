package io.vitalstream.demography.fertility;

import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.bayes.Intervals;
import io.vitalstream.demography.bayes.Prior;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Interval;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.population.AgeBand;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A place's total fertility rate: five times the sum of its rates in {@link #BANDS}.
 *
 * @param region where its priors come from, if it has any
 */
public record Tfr(Place place, Optional<String> region, List<Estimate> byAge, Set<Flag> flags) {
    private static final int WIDTH = 5;

    /** 15–19 to 45–49. */
    public static final List<AgeBand> BANDS = IntStream.range(3, 10)
            .mapToObj(i -> new AgeBand(WIDTH * i, WIDTH * (i + 1)))
            .toList();

    /** An open band that starts among the fertile ages holds every older woman too, so it gives no rate. */
    public static Optional<Reason> unusable(int openFrom) {
        return openFrom < 50 ? Optional.of(Reason.OPEN_BAND_TOO_YOUNG) : Optional.empty();
    }

    /** With Fay and Feuer's interval. Withheld if a band has no women. */
    public Figure crude() {
        return sum(
                Estimate::crude,
                (mean, variance) ->
                        Intervals.sumOfRates(byAge.stream().map(Estimate::seen).toList()));
    }

    /**
     * With the interval of the gamma distribution that has the sum's mean and variance. Where the variance is 0, as in
     * a region with no births, the bands' own limits are summed instead.
     */
    public Figure bayes() {
        if (byAge.get(0).prior() instanceof Prior.None) {
            return crude();
        }
        return sum(
                Estimate::bayes,
                (mean, variance) -> variance > 0 ? Intervals.gammaWith(mean, variance) : sumOfLimits());
    }

    private Figure sum(Function<Estimate, Figure> rate, BiFunction<Double, Double, Interval> interval) {
        List<Figure.Known> known = new ArrayList<>();
        for (Estimate band : byAge) {
            Figure figure = rate.apply(band);
            if (!(figure instanceof Figure.Known value)) {
                return figure;
            }
            known.add(value);
        }
        double mean = known.stream().mapToDouble(Figure.Known::value).sum();
        double variance = known.stream().mapToDouble(Figure.Known::variance).sum();
        return new Figure.Known(mean, variance, () -> interval.apply(mean, variance)).times(WIDTH);
    }

    private Interval sumOfLimits() {
        return byAge.stream()
                .map(band -> ((Figure.Known) band.bayes()).interval())
                .reduce(new Interval(0, 0), (a, b) -> new Interval(a.lower() + b.lower(), a.upper() + b.upper()));
    }
}
