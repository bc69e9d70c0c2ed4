package io.vitalstream.demography.warning;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The improved Farrington method (Noufaily and others, 2013), for one week.
 *
 * <p>Up to five earlier years, less the last 26 weeks, are fitted by quasi-Poisson regression:
 * {@code log μ = β·t + δ(season)}. The season has ten levels: the seven weeks around this week's anniversaries, and nine
 * blocks of the rest of the year. Weeks far above the fit are weighted down, and it is made again. With one slope and one
 * factor, each δ follows from β in closed form, so only β is iterated.
 */
final class Farrington {
    /** In a series, a week that must not be learnt from. */
    static final int UNUSABLE = -1;
    /** A week's baseline depends on none that is less than this many weeks before it. */
    static final int NEAREST = 27;

    private static final double YEAR = 365.2425 / 7;
    private static final int HALF_WINDOW = 3;
    private static final int LEVELS = 10;
    private static final int MOST_YEARS = 5;
    private static final int FARTHEST = (int) Math.round(MOST_YEARS * YEAR) + HALF_WINDOW;
    /** Three years' windows, less a few weeks. */
    private static final int LEAST_REFERENCE_WEEKS = 18;

    private static final double OUTLYING = 2.58;
    private static final int MOST_STEPS = 25;
    /** Doubling in a year. Only a series with next to no events asks for more. */
    private static final double STEEPEST = Math.log(2) / YEAR;

    private static final int[] LEVEL_AT =
            IntStream.rangeClosed(0, FARTHEST).map(Farrington::levelAt).toArray();

    /** By the number of weeks before the one that is judged. A week that is left out has no weight. */
    private final double[] counts = new double[FARTHEST + 1];

    private final double[] weights = new double[FARTHEST + 1];
    private final double[] fitted = new double[FARTHEST + 1];
    /** By level: the weighted events, and their mean distance. */
    private final double[] events = new double[LEVELS];

    private final double[] centre = new double[LEVELS];
    private int used;
    private int referenceWeeks;
    private double expected;
    private double slope;
    private double slopeInformation;
    private double dispersion;

    private Farrington(int[] series, int week) {
        for (int back = NEAREST; back <= Math.min(FARTHEST, week); back++) {
            if (series[week - back] != UNUSABLE) {
                counts[back] = series[week - back];
                weights[back] = 1;
                used++;
                referenceWeeks += LEVEL_AT[back] == 0 ? 1 : 0;
            }
        }
    }

    /** Empty with under three years of history. */
    static Optional<Baseline> at(int[] series, int week, double tail) {
        Farrington model = new Farrington(series, week);
        return model.referenceWeeks < LEAST_REFERENCE_WEEKS ? Optional.empty() : Optional.of(model.baseline(tail));
    }

    private static int levelAt(int back) {
        int years = (int) Math.floor((back + HALF_WINDOW + 0.5) / YEAR);
        long past = back - Math.round(years * YEAR) - HALF_WINDOW;
        return past <= 0 ? 0 : (int) Math.min(LEVELS - 1, 1 + (past - 1) / 5);
    }

    private Baseline baseline(double tail) {
        fit(true);
        if (weighDown()) {
            fit(true);
        }
        if (expected > Arrays.stream(counts).max().orElseThrow()) {
            // Farrington's guard: a trend may not lead beyond all that has been seen.
            fit(false);
        }
        // Half an event stands in for none, so that the limit is still above 0.
        double seen = Math.max(0.5, events[0]);
        double mean = events[0] > 0 ? expected : seen / referenceWeeks;
        double ofLog = dispersion * (1 / seen + leverageOfSlope(0, 0));
        return Baseline.of(mean, dispersion * mean + mean * mean * ofLog, tail);
    }

    /** Newton's method on the profile likelihood of the slope. */
    private void fit(boolean withTrend) {
        slope = withTrend ? slope : 0;
        double score = fitLevels();
        for (int step = 0; withTrend && step < MOST_STEPS && slopeInformation > 0; step++) {
            double next = Math.max(-STEEPEST, Math.min(STEEPEST, slope + score / slopeInformation));
            if (Math.abs(next - slope) < 1e-10) {
                break;
            }
            slope = next;
            score = fitLevels();
        }
        slopeInformation = withTrend ? slopeInformation : 0;
        double pearson = 0;
        for (int back = NEAREST; back <= FARTHEST; back++) {
            double residual = counts[back] - fitted[back];
            pearson += fitted[back] > 0 ? weights[back] * residual * residual / fitted[back] : 0;
        }
        dispersion = Math.max(1, pearson / Math.max(1, used - LEVELS - (withTrend ? 1 : 0)));
    }

    /** Fits every level under the present slope, and returns the slope's score. */
    private double fitLevels() {
        double[] exposure = new double[LEVELS];
        Arrays.fill(events, 0);
        Arrays.fill(centre, 0);
        double growth = Math.exp(slope);
        fitted[NEAREST - 1] = Math.exp(slope * (NEAREST - 1));
        for (int back = NEAREST; back <= FARTHEST; back++) {
            fitted[back] = fitted[back - 1] * growth;
            exposure[LEVEL_AT[back]] += weights[back] * fitted[back];
            centre[LEVEL_AT[back]] += weights[back] * fitted[back] * back;
            events[LEVEL_AT[back]] += weights[back] * counts[back];
        }
        double[] levels = new double[LEVELS];
        for (int level = 0; level < LEVELS; level++) {
            if (exposure[level] > 0) {
                centre[level] /= exposure[level];
                levels[level] = events[level] / exposure[level];
            }
        }
        expected = levels[0];
        double score = 0;
        slopeInformation = 0;
        for (int back = NEAREST; back <= FARTHEST; back++) {
            fitted[back] *= levels[LEVEL_AT[back]];
            double distance = back - centre[LEVEL_AT[back]];
            score += weights[back] * (counts[back] - fitted[back]) * distance;
            slopeInformation += weights[back] * fitted[back] * distance * distance;
        }
        return score;
    }

    private double leverageOfSlope(int back, int level) {
        double distance = back - centre[level];
        return slopeInformation > 0 && events[level] > 0 ? distance * distance / slopeInformation : 0;
    }

    /** A week whose Anscombe residual {@code s} is over 2.58 gets the weight {@code 1/s²}. Returns false if none does. */
    private boolean weighDown() {
        double total = 0;
        for (int back = NEAREST; back <= FARTHEST; back++) {
            double mean = fitted[back];
            if (weights[back] > 0 && counts[back] > mean) {
                double leverage = mean * (1 / events[LEVEL_AT[back]] + leverageOfSlope(back, LEVEL_AT[back]));
                double root = Math.cbrt(mean);
                double residual = 1.5
                        * (Math.cbrt(counts[back] * counts[back]) - root * root)
                        / Math.sqrt(root * dispersion * Math.max(0.01, 1 - leverage));
                weights[back] = residual > OUTLYING ? 1 / (residual * residual) : 1;
            }
            total += weights[back];
        }
        for (int back = NEAREST; back <= FARTHEST; back++) {
            weights[back] *= used / total;
        }
        return total < used;
    }
}
