package io.vitalstream.demography.warning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Every week's baseline of one series. Fitting takes long, so those that a change cannot reach are kept. */
final class Baselines {
    static final Baselines NONE = new Baselines(0, new int[0], List.of());

    private final int firstWeek;
    private final int[] series;
    private final List<Optional<Baseline>> byWeek;

    private Baselines(int firstWeek, int[] series, List<Optional<Baseline>> byWeek) {
        this.firstWeek = firstWeek;
        this.series = series;
        this.byWeek = byWeek;
    }

    /** The series is as {@link Farrington} takes it, from the given week. The tail must be the same at every call. */
    Baselines updated(int from, int[] next, double tail) {
        int mismatch = Arrays.mismatch(series, next);
        int kept = from != firstWeek
                ? 0
                : Math.min(byWeek.size(), (mismatch < 0 ? next.length : mismatch) + Farrington.NEAREST);
        return new Baselines(
                from,
                next,
                IntStream.range(0, next.length)
                        .mapToObj(week -> week < kept ? byWeek.get(week) : Farrington.at(next, week, tail))
                        .toList());
    }

    Optional<Baseline> at(int week) {
        return byWeek.isEmpty() ? Optional.empty() : byWeek.get(week - firstWeek);
    }

    /**
     * The position of the first whole week of a series' data, which a stray early record must not pass for. It is where
     * the series steps up to over half of its fullest year's rate.
     */
    static int onset(int[] series) {
        int span = Math.min(52, series.length);
        long sum = 0;
        long fullest = 0;
        for (int week = 0; week < series.length; week++) {
            sum += series[week] - (week < span ? 0 : series[week - span]);
            fullest = Math.max(fullest, sum);
        }
        double half = fullest / 2.0 / span;
        int step = 0;
        double deficit = 0;
        double deepest = 0;
        // It stops at the first full year, so that a long silence after the data is not taken for its start.
        for (int week = 0; week < series.length && deepest - deficit < half * span / 2; week++) {
            deficit += half - series[week];
            if (deficit > deepest) {
                deepest = deficit;
                step = week + 1;
            }
        }
        return step + 1;
    }
}
