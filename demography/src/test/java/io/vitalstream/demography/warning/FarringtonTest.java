package io.vitalstream.demography.warning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;

class FarringtonTest {
    private static final int NOW = 300;

    private static int[] series(IntToDoubleFunction mean) {
        return IntStream.rangeClosed(0, NOW)
                .map(week -> (int) Math.round(mean.applyAsDouble(week)))
                .toArray();
    }

    private static Baseline now(int[] series) {
        return Farrington.at(series, NOW, 0.001).orElseThrow();
    }

    @Test
    void trendIsCarriedOnToThisWeek() {
        assertThat(now(series(week -> 1e5 * Math.exp(-0.001 * week))).expected())
                .isCloseTo(1e5 * Math.exp(-0.001 * NOW), within(1.0));
    }

    @Test
    void trendMayNotLeadBeyondAllThatWasSeen() {
        int[] series = series(week -> 1e5 * Math.exp(0.001 * week));

        assertThat(now(series).expected()).isLessThan(series[NOW - Farrington.NEAREST]);
    }

    @Test
    void winterIsExpected() {
        // The mean of a cosine over the seven weeks around its peak is 0.971 of the peak.
        assertThat(now(series(week -> 1000 + 200 * Math.cos(2 * Math.PI * (week - NOW) * 7 / 365.2425)))
                        .expected())
                .isCloseTo(1194, within(3.0));
    }

    @Test
    void pastSurgeIsWeightedDownAndARecentOneIsLeftOut() {
        int[] series = series(week -> week == NOW - 52 || week > NOW - Farrington.NEAREST ? 800 : 400);

        // Unweighted, one such week among 35 would add 11, and the trend more.
        assertThat(now(series).expected()).isCloseTo(400, within(1.0));
    }

    @Test
    void overdispersionWidensTheLimits() {
        Baseline steady = now(series(week -> 400));
        // A variance of 1,600 is four times the mean, so the limits are twice as far.
        Baseline rough = now(series(week -> week % 2 == 0 ? 360 : 440));

        assertThat(steady.upper()).isBetween(PoissonDistribution.of(400).inverseCumulativeProbability(0.999), 470);
        assertThat((rough.upper() - rough.expected()) / (steady.upper() - 400)).isBetween(1.95, 2.25);
    }

    @Test
    void underThreeYearsGiveNoBaseline() {
        int[] series = series(week -> 400);

        assertThat(Farrington.at(series, 150, 0.001)).isEmpty();
        assertThat(Farrington.at(series, 160, 0.001)).isPresent();
    }

    @Test
    void seriesWithNextToNoEventsStillHasALimit() {
        assertThat(now(series(week -> 0)).upper()).isBetween(1, 3);
        assertThat(now(series(week -> week == 40 ? 1 : 0)).upper()).isBetween(1, 4);
    }

    @Test
    void keptBaselinesAreThoseOfAFreshFit() {
        Random random = new Random(1);
        int[] series = series(week -> 50 + random.nextInt(20));
        Baselines kept = Baselines.NONE;
        for (int change = 0; change < 10; change++) {
            series = Arrays.copyOf(series, series.length + random.nextInt(2));
            series[random.nextInt(series.length)] += 9;
            kept = kept.updated(0, series, 0.001);
            for (int week = 0; week < series.length; week++) {
                assertThat(kept.at(week)).isEqualTo(Farrington.at(series, week, 0.001));
            }
        }
    }

    @Test
    void dataBeginsAfterAStrayRecordAndOutlivesALongSilence() {
        assertThat(Baselines.onset(series(week -> week == 3 ? 1 : week >= 100 && week < 170 ? 400 : 0)))
                .isEqualTo(101);
    }

    @Test
    void quantilesAreThoseOfCommonsStatistics() {
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            int r = 1 + random.nextInt(i % 2 == 0 ? 5 : 5000);
            PascalDistribution pascal = PascalDistribution.of(r, 0.02 + 0.97 * random.nextDouble());
            for (double p : List.of(0.001, 0.025, 0.975, 0.999)) {
                assertThat(new CountDistribution(pascal.getMean(), pascal.getVariance()).quantile(p))
                        .isEqualTo(pascal.inverseCumulativeProbability(p));
                assertThat(new CountDistribution(pascal.getMean(), 0).quantile(p))
                        .isEqualTo(PoissonDistribution.of(pascal.getMean()).inverseCumulativeProbability(p));
            }
        }
    }
}
