package io.vitalstream.cli.simulate;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.fertility.Fertility;
import io.vitalstream.demography.fertility.Tfr;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.lifetable.AgeMortality;
import io.vitalstream.demography.lifetable.DeathRates;
import io.vitalstream.demography.lifetable.LifeTable;
import io.vitalstream.demography.mortality.Mortality;
import io.vitalstream.demography.mortality.Smr;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.study.Study;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One simulated country at Japan's full size, scored against its true rates.
 *
 * <p>It draws each cell's Poisson count directly instead of 15 million registrations. A true figure is the method's own
 * formula on the expected counts, with no noise and no prior, so an error here is the estimator's and not the formula's.
 */
public final class Trial {
    /** Not three months after the midpoint, so it is used as it is: the simulated people neither age nor die off. */
    private static final LocalDate POPULATION_DATE = LocalDate.of(2020, 7, 1);

    private static final LocalDate TODAY = LocalDate.of(2024, 1, 1);

    private final Country country;
    private final Map<String, TrueRates> truth = new HashMap<>();
    private final Study fiveYears;
    private final Study threeYears;

    public Trial(long seed) {
        country = MadeUpCountry.of(seed, POPULATION_DATE);
        ReferenceData reference = country.reference();
        List<CountingPlan> plans = Stream.of("2018-2022", "2019-2021")
                .map(id -> reference.plan(Period.of(id), TODAY))
                .toList();
        List<Map<AreaCode, Counts>> counts = List.of(new HashMap<>(), new HashMap<>());
        for (AreaCode area : country.population().areas().keySet()) {
            truth.put(area.text(), TrueRates.of(seed, area));
            Draws draws = new Draws(seed, "trial/" + area);
            for (int year = 2018; year <= 2022; year++) {
                LocalDate day = LocalDate.of(year, 1, 1);
                expected(area.text(), (detail, mean) -> {
                    Event event = new Event(area, day, day, detail, Nationality.JAPANESE, true);
                    int times = draws.poisson(mean);
                    for (int i = 0; times > 0 && i < plans.size(); i++) {
                        CountingPlan plan = plans.get(i);
                        counts.get(i)
                                .computeIfAbsent(area, code -> new Counts(plan))
                                .add(event, times);
                    }
                });
            }
        }
        fiveYears = Study.of(reference, plans.get(0), counts.get(0), TODAY).orElseThrow();
        threeYears = Study.of(reference, plans.get(1), counts.get(1), TODAY).orElseThrow();
    }

    /** Each cell's mean count in a year. */
    private void expected(String area, ObjDoubleConsumer<Detail> cells) {
        for (Sex sex : Sex.KNOWN) {
            Tfr.BANDS.forEach(
                    band -> cells.accept(new Detail.Birth(sex, band.from()), share(sex) * births(area, band)));
            for (int position = 0; position < DeathAges.KNOWN; position++) {
                AgeBand band = DeathAges.band(position);
                cells.accept(new Detail.Death(sex, band.from(), null, null, null), deaths(area, sex, band));
            }
        }
    }

    public void score(Accuracy accuracy) {
        List<Place> towns = fiveYears.places().stream()
                .filter(place -> place.level() == Level.MUNICIPALITY)
                .toList();
        Fertility fertility = new Fertility(fiveYears);
        for (Place town : towns) {
            Tfr tfr = fertility.at(town);
            accuracy.add(
                    "tfr",
                    "crude",
                    size(town),
                    Accuracy.Guess.of(tfr.crude()),
                    rates(town.code()).tfr());
            accuracy.add(
                    "tfr",
                    "bayes",
                    size(town),
                    Accuracy.Guess.of(tfr.bayes()),
                    rates(town.code()).tfr());
        }
        Sex.KNOWN.forEach(sex -> scoreSmr(accuracy, towns, sex));
        for (Sex sex : Sex.KNOWN) {
            AgeMortality mortality = new AgeMortality(threeYears, sex);
            towns.forEach(town -> scoreLifeTable(accuracy, mortality.at(town)));
        }
    }

    private void scoreSmr(Accuracy accuracy, List<Place> towns, Sex sex) {
        Map<AgeBand, Double> standard = new LinkedHashMap<>();
        for (AgeBand band : AgeBand.fiveYearsTo(100)) {
            standard.put(
                    band,
                    towns.stream()
                                    .mapToDouble(town -> deaths(town.code(), sex, band))
                                    .sum()
                            / towns.stream()
                                    .mapToDouble(town -> people(town.code(), sex, band))
                                    .sum());
        }
        Mortality mortality = new Mortality(fiveYears, sex);
        for (Place town : towns) {
            double expected = standard.entrySet().stream()
                    .mapToDouble(band -> band.getValue() * people(town.code(), sex, band.getKey()))
                    .sum();
            double actual = Smr.SCALE * deaths(town.code(), sex, AgeBand.EVERY_AGE) / expected;
            Estimate ratio = mortality.at(town).byCause().get(CauseGroups.ALL).ratio();
            accuracy.add(
                    "smr", "crude", size(town), Accuracy.Guess.of(ratio.crude().times(Smr.SCALE)), actual);
            accuracy.add(
                    "smr", "bayes", size(town), Accuracy.Guess.of(ratio.bayes().times(Smr.SCALE)), actual);
        }
    }

    private void scoreLifeTable(Accuracy accuracy, DeathRates rates) {
        String area = rates.place().code();
        Sex sex = rates.sex();
        List<Double> yearsLived = rates.yearsLived().orElseThrow().byBand();
        List<LifeTable.Rate> actual = LifeTable.CLOSED_BANDS.stream()
                .map(band -> new LifeTable.Rate(
                        band.from() == 0
                                ? deaths(area, sex, band) / (share(sex) * births(area, new AgeBand(15, 50)))
                                : IntStream.range(band.from(), band.until())
                                        .mapToDouble(age -> rates(area).mortality(sex, age))
                                        .average()
                                        .orElseThrow(),
                        0))
                .toList();
        double years = LifeTable.of(actual, yearsLived)
                .rows()
                .get(0)
                .expectancy()
                .orElseThrow()
                .years();
        Optional<LifeTable.Expectancy> bayes = atBirth(rates, Estimate::bayes);
        double size = size(rates.place());
        accuracy.add(
                "life_expectancy",
                "crude",
                size,
                atBirth(rates, Estimate::crude).map(e -> new Accuracy.Guess(e.years(), e.interval())),
                years);
        accuracy.add(
                "life_expectancy", "bayes", size, bayes.map(e -> new Accuracy.Guess(e.years(), e.interval())), years);
        accuracy.add(
                "life_expectancy",
                "bayes, official error",
                size,
                bayes.map(e -> new Accuracy.Guess(
                        e.years(), new LifeTable.Expectancy(e.years(), e.officialStandardError(), 0).interval())),
                years);
    }

    private static Optional<LifeTable.Expectancy> atBirth(DeathRates rates, Function<Estimate, Figure> figure) {
        List<LifeTable.Rate> known = rates.byAge().stream()
                .map(figure)
                .filter(Figure.Known.class::isInstance)
                .map(Figure.Known.class::cast)
                .map(rate -> new LifeTable.Rate(rate.value(), rate.variance()))
                .toList();
        return known.size() < rates.byAge().size()
                ? Optional.empty()
                : LifeTable.of(known, rates.yearsLived().orElseThrow().byBand())
                        .rows()
                        .get(0)
                        .expectancy();
    }

    private double births(String area, AgeBand band) {
        return IntStream.range(band.from(), band.until())
                .mapToDouble(age -> rates(area).fertility(age) * people(area, Sex.FEMALE, AgeBand.single(age)))
                .sum();
    }

    private double deaths(String area, Sex sex, AgeBand band) {
        return IntStream.range(band.from(), Math.min(band.until(), TrueRates.OLDEST + 1))
                .mapToDouble(age -> rates(area).mortality(sex, age) * people(area, sex, AgeBand.single(age)))
                .sum();
    }

    private static double share(Sex sex) {
        return sex == Sex.MALE ? TrueRates.BOYS : 1 - TrueRates.BOYS;
    }

    private TrueRates rates(String area) {
        return requireNonNull(truth.get(area));
    }

    private Residents residents(String area) {
        return requireNonNull(country.population().areas().get(new AreaCode(area)));
    }

    private double people(String area, Sex sex, AgeBand band) {
        return residents(area).of(sex).sum(band);
    }

    private double size(Place town) {
        return residents(town.code()).total();
    }
}
