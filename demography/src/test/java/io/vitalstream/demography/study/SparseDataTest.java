package io.vitalstream.demography.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.Scenario;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.fertility.Fertility;
import io.vitalstream.demography.fertility.Tfr;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.lifetable.AgeMortality;
import io.vitalstream.demography.lifetable.DeathRates;
import io.vitalstream.demography.lifetable.LifeTable;
import io.vitalstream.demography.mortality.Mortality;
import io.vitalstream.demography.mortality.Smr;
import io.vitalstream.demography.rates.Rate;
import io.vitalstream.demography.rates.RateGroup;
import io.vitalstream.demography.rates.Rates;
import io.vitalstream.demography.registration.Detail;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Tiny, empty and contradictory data is where a division by zero hides. A figure that is not finite cannot be built. */
class SparseDataTest {

    @Property(seed = "5", tries = 80)
    void everyFigureIsSoundOrWithheld(@ForAll long seed) {
        Study study = study(new Random(seed));
        Fertility fertility = new Fertility(study);
        Rates plain = new Rates(study);
        Mortality mortality = new Mortality(study, Sex.MALE);
        AgeMortality byAge = new AgeMortality(study, Sex.MALE);
        for (Place place : study.places()) {
            Tfr tfr = fertility.at(place);
            DeathRates rates = byAge.at(place);
            Stream.of(
                            tfr.byAge().stream(),
                            rates.byAge().stream(),
                            mortality.at(place).byCause().stream().map(Smr.Cause::ratio))
                    .flatMap(Function.identity())
                    .forEach(estimate -> {
                        assertSound(estimate.crude());
                        assertSound(estimate.bayes());
                        assertThat(estimate.shrinkage()).isBetween(0.0, 1.0);
                    });
            Stream.concat(
                            Arrays.stream(RateGroup.values()).map(group -> plain.of(place, group)),
                            plain.byMonth(place).values().stream())
                    .flatMap(List::stream)
                    .forEach(SparseDataTest::assertSound);
            assertSound(tfr.crude());
            assertSound(tfr.bayes());
            if (rates.withheld().isEmpty()) {
                assertSound(rates);
            }
        }
    }

    private static void assertSound(Rate rate) {
        rate.value().ifPresent(value -> {
            assertThat(value).isFinite();
            rate.interval().ifPresent(interval -> assertThat(value).isBetween(interval.lower(), interval.upper()));
        });
    }

    private static void assertSound(Figure figure) {
        if (figure instanceof Figure.Known known) {
            assertThat(known.value()).isNotNegative();
            assertThat(known.interval().lower()).isBetween(0.0, known.interval().upper());
        }
    }

    private static void assertSound(DeathRates rates) {
        List<LifeTable.Rate> inputs = rates.byAge().stream()
                .map(band -> (Figure.Known) band.bayes())
                .map(rate -> new LifeTable.Rate(rate.value(), rate.variance()))
                .toList();
        for (LifeTable.Row row :
                LifeTable.of(inputs, rates.yearsLived().orElseThrow().byBand()).rows()) {
            assertThat(row.dying()).isBetween(0.0, 1.0);
            assertThat(row.yearsAhead()).isFinite().isNotNegative();
            row.expectancy()
                    .ifPresent(e -> assertThat(e.years() + e.standardError() + e.officialStandardError())
                            .isFinite());
        }
    }

    private static Study study(Random random) {
        Scenario country = new Scenario();
        List<String> codes = List.of("01201", "01202", "01203", "02201", "unknown");
        for (String code : codes.subList(0, 4)) {
            int most = List.of(1, 3, 40).get(random.nextInt(3));
            // The least and the greatest numbers that a file may hold.
            double size = List.of(1.0, 1.0, 1.0, 1e-12, 1e10).get(random.nextInt(5));
            country.area(code, Map.of(Level.HEALTH_CENTRE, "H" + code.charAt(1)), null, null, random.nextInt(8) > 0)
                    .people(code, Scenario.bands(5, 100, age -> size * random.nextInt(most)));
        }
        for (int left = random.nextInt(60); left > 0; left--) {
            String code = codes.get(random.nextInt(codes.size()));
            LocalDate date = LocalDate.of(2019 + random.nextInt(2), 1 + random.nextInt(12), 1);
            Integer age = random.nextInt(6) == 0 ? null : random.nextInt(110);
            country.events(
                    code, 1 + random.nextInt(4), date, Scenario.death(age, random.nextBoolean() ? "C16" : "I50"));
            country.events(code, random.nextInt(3), date, new Detail.Birth(Sex.MALE, 12 + random.nextInt(45)));
        }
        return country.study("2020");
    }
}
