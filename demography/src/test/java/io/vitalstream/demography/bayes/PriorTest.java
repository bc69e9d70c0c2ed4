package io.vitalstream.demography.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Expected values are worked by hand from the formulas in docs/method.md. */
class PriorTest {
    private static final Offset<Double> EXACT = within(1e-12);

    private static List<Observation> units(double... eventsAndExposure) {
        return IntStream.range(0, eventsAndExposure.length / 2)
                .mapToObj(i -> new Observation(eventsAndExposure[2 * i], eventsAndExposure[2 * i + 1]))
                .toList();
    }

    private static Figure.Known known(Estimate estimate) {
        return (Figure.Known) estimate.bayes();
    }

    @Test
    void betaPriorHasTheWeightedMeanAndVariance() {
        // Rates 0.1 and 0.3: E = 0.2, V = 0.01, s = 0.16/0.01 − 1 = 15.
        Prior.Beta prior = (Prior.Beta) Model.BETA_BINOMIAL.fit(units(10, 100, 30, 100));
        assertThat(prior.alpha()).isCloseTo(3, EXACT);
        assertThat(prior.beta()).isCloseTo(12, EXACT);

        Estimate estimate = prior.update(new Observation(10, 100));
        assertThat(known(estimate).value()).isCloseTo(13.0 / 115, EXACT);
        assertThat(known(estimate).variance()).isCloseTo(13.0 * 102 / (115 * 115 * 116), EXACT);
        assertThat(estimate.shrinkage()).isCloseTo(15.0 / 115, EXACT);
        assertThat(estimate.flags()).isEmpty();
    }

    @Test
    void gammaPriorWeighsUnitsByExposure() {
        // Ratios 2 and 1 with weights 1/4 and 3/4: E = 1.25, V = 0.1875.
        Prior.Gamma prior = (Prior.Gamma) Model.GAMMA_POISSON.fit(units(20, 10, 30, 30, 5, 0));
        assertThat(prior.shape()).isCloseTo(25.0 / 3, EXACT);
        assertThat(prior.rate()).isCloseTo(20.0 / 3, EXACT);
        assertThat(prior.moments().units()).isEqualTo(2);

        Figure.Known posterior = known(prior.update(new Observation(20, 10)));
        assertThat(posterior.value()).isCloseTo(1.7, EXACT);
        assertThat(posterior.variance()).isCloseTo(0.102, EXACT);
    }

    @Test
    void unitWithNoEventsAndNoExposureGetsTheRegionsMean() {
        for (List<Observation> region : List.of(units(10, 100, 30, 100), units(20, 100), units(1, 1, 0, 4))) {
            Estimate estimate = Model.BETA_BINOMIAL.fit(region).update(new Observation(0, 0));
            assertThat(known(estimate).value()).isCloseTo(0.2, EXACT);
            assertThat(estimate.crude()).isEqualTo(new Figure.Withheld(Reason.NO_EXPOSURE));
            assertThat(estimate.flags()).contains(Flag.CRUDE_WITHHELD);
        }
    }

    @Test
    void equalRatesGiveThePooledRateAndSamplingVariance() {
        Estimate beta = Model.BETA_BINOMIAL.fit(units(10, 100, 30, 300)).update(new Observation(10, 100));
        assertThat(known(beta).variance()).isCloseTo(0.1 * 0.9 / 400, EXACT);
        assertThat(beta.flags()).containsExactly(Flag.PRIOR_NO_VARIANCE);

        Estimate gamma = Model.GAMMA_POISSON.fit(units(10, 100, 30, 300)).update(new Observation(10, 100));
        assertThat(known(gamma).variance()).isCloseTo(0.1 / 400, EXACT);
    }

    @Test
    void regionWithNoEventsHasRateZeroButAnUpperLimit() {
        Figure.Known rate = known(Model.GAMMA_POISSON.fit(units(0, 4, 0, 6)).update(new Observation(0, 4)));
        assertThat(rate.value()).isZero();
        assertThat(rate.interval().upper()).isCloseTo(-Math.log(0.025) / 10, EXACT);
    }

    @Test
    void ratesTooSpreadForABetaStayCrude() {
        // Rates 1.5 and 0.1: V = 0.49 is above E(1 − E) = 0.16.
        Prior prior = Model.BETA_BINOMIAL.fit(units(15, 10, 1, 10));
        Estimate estimate = prior.update(new Observation(1, 10));
        assertThat(known(estimate).value()).isEqualTo(0.1);
        assertThat(known(estimate).variance()).isCloseTo(0.009, EXACT);
        assertThat(estimate.flags()).containsExactly(Flag.PRIOR_OVERDISPERSED);
        assertThat(prior.update(new Observation(1, 0)).bayes()).isEqualTo(new Figure.Withheld(Reason.NO_EXPOSURE));
    }

    @Test
    void moreEventsThanExposureHoldsTheVarianceAtZero() {
        Estimate estimate = Model.BETA_BINOMIAL.fit(units(10, 100, 30, 100)).update(new Observation(20, 5));
        assertThat(known(estimate).value()).isCloseTo(23.0 / 20, EXACT);
        assertThat(known(estimate).variance()).isZero();
        assertThat(estimate.flags()).containsExactly(Flag.EVENTS_EXCEED_EXPOSURE);
    }

    @Test
    void regionWithNoExposureIsWithheld() {
        assertThat(Model.GAMMA_POISSON
                        .fit(units(3, 0))
                        .update(new Observation(3, 0))
                        .bayes())
                .isEqualTo(new Figure.Withheld(Reason.REGION_NO_EXPOSURE));
    }

    @Provide
    Arbitrary<List<Observation>> regions() {
        return Combinators.combine(
                        Arbitraries.integers().between(0, 300),
                        Arbitraries.integers().between(0, 100_000))
                .as((events, exposure) -> new Observation(events, exposure / 5.0))
                .list()
                .ofMinSize(1)
                .ofMaxSize(12);
    }

    @Property(seed = "1", tries = 400)
    void posteriorMeanLiesBetweenCrudeRateAndPriorMean(
            @ForAll("regions") List<Observation> region, @ForAll Model model) {
        Prior prior = model.fit(region);
        region.stream().filter(Observation::isExposed).forEach(unit -> {
            double crude = unit.events() / unit.exposure();
            double mean = ((Prior.Fitted) prior).moments().mean();
            Figure.Known posterior = known(prior.update(unit));
            assertThat(posterior.value())
                    .isBetween(Math.min(crude, mean) * (1 - 1e-9), Math.max(crude, mean) * (1 + 1e-9));
            assertThat(posterior.interval().lower()).isNotNegative();
        });
    }

    @Property(seed = "2", tries = 200)
    void orderOfUnitsDoesNotMatter(
            @ForAll("regions") List<Observation> region, @ForAll Model model, @ForAll Random random) {
        List<Observation> shuffled = new ArrayList<>(region);
        Collections.shuffle(shuffled, random);
        Figure one = model.fit(region).update(region.get(0)).bayes();
        Figure other = model.fit(shuffled).update(region.get(0)).bayes();
        if (one instanceof Figure.Known known) {
            assertThat(((Figure.Known) other).value()).isCloseTo(known.value(), within(1e-9 * known.value()));
        } else {
            assertThat(other).isEqualTo(one);
        }
    }
}
