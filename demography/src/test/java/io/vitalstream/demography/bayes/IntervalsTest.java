package io.vitalstream.demography.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.figure.Interval;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalsTest {

    /** Halves of the chi-squared points with 2k and 2k + 2 degrees of freedom, from standard tables. */
    @ParameterizedTest
    @CsvSource({"0, 0, 3.6889", "1, 0.0253, 5.5716", "10, 4.7954, 18.3904", "100, 81.3640, 121.6268"})
    void poissonLimitsAreGarwoods(int count, double lower, double upper) {
        assertThat(Intervals.poisson(count).lower()).isCloseTo(lower, within(1e-4));
        assertThat(Intervals.poisson(count).upper()).isCloseTo(upper, within(1e-4));
    }

    /** With no successes or no failures the limit solves pⁿ = 0.025. */
    @Test
    void binomialLimitsAreClopperAndPearsons() {
        assertThat(Intervals.binomial(0, 10).upper()).isCloseTo(1 - Math.pow(0.025, 0.1), within(1e-12));
        assertThat(Intervals.binomial(10, 10).lower()).isCloseTo(Math.pow(0.025, 0.1), within(1e-12));
        assertThat(Intervals.binomial(10, 10).upper()).isEqualTo(1);
    }

    @Test
    void sumOfRatesWithEqualExposuresIsThePoissonInterval() {
        Interval sum = Intervals.sumOfRates(List.of(new Observation(3, 50), new Observation(7, 50)));
        assertThat(sum.lower()).isCloseTo(4.7954 / 50, within(1e-5));
        assertThat(sum.upper()).isCloseTo(18.3904 / 50, within(1e-5));
    }

    @Property(seed = "3", tries = 500)
    void gammaLimitsAreTheLibrarys(@ForAll @DoubleRange(min = -5, max = 8) double power) {
        double shape = Math.pow(10, power);
        assertAgrees(Intervals.gamma(shape), GammaDistribution.of(shape, 1));
    }

    @Test
    void gammaLimitsHoldOnBothSidesOfEachPowerOfTwo() {
        for (int power = -5; power <= 7; power++) {
            for (double shape : List.of(Math.nextDown(Math.scalb(1.0, power)), Math.scalb(1.0, power))) {
                assertAgrees(Intervals.gamma(shape), GammaDistribution.of(shape, 1));
            }
        }
    }

    /** Around the edges of the two series. */
    @Property(seed = "5", tries = 500)
    void seriesAreRightUpToTheirEdges(
            @ForAll @DoubleRange(min = 0.05, max = 300) double a,
            @ForAll @DoubleRange(min = 0.1, max = 0.2) double share) {
        assertAgrees(Intervals.gamma(a), GammaDistribution.of(a, 1));
        assertAgrees(Intervals.beta(a, (a + 10) / share), BetaDistribution.of(a, (a + 10) / share));
    }

    @Property(seed = "4", tries = 1000)
    void betaLimitsAreTheLibrarys(
            @ForAll @DoubleRange(min = -4, max = 7) double first,
            @ForAll @DoubleRange(min = -1, max = 8) double second) {
        double a = Math.pow(10, first);
        double b = Math.pow(10, second);
        assertAgrees(Intervals.beta(a, b), BetaDistribution.of(a, b));
    }

    private static void assertAgrees(Interval interval, ContinuousDistribution library) {
        double lower = library.inverseCumulativeProbability(0.025);
        double upper = library.inverseCumulativeProbability(0.975);
        assertThat(interval.lower()).isCloseTo(lower, within(1e-8 * lower + 1e-290));
        assertThat(interval.upper()).isCloseTo(upper, within(1e-8 * upper + 1e-290));
    }
}
