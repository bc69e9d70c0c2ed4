package io.vitalstream.demography.lifetable;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.bayes.Model;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.RateFit;
import io.vitalstream.demography.study.RegionPriors;
import io.vitalstream.demography.study.Regions;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.study.UnitPopulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A period's death rates by age for one sex: steps 1 to 4 of the life table. */
public final class AgeMortality {
    private static final int BANDS = LifeTable.CLOSED_BANDS.size();
    private static final int OPEN_FROM = 95;

    private final Study study;
    private final Sex sex;
    private final Regions regions;
    private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
    private final List<RateFit> fits = new ArrayList<>();
    private final Map<String, Optional<YearsLived>> loadedYearsLived = new HashMap<>();
    private final Map<String, Optional<YearsLived>> approximated = new HashMap<>();

    /** By band, then unit. The band after the closed ones is 95 and over. */
    private final double[][] deaths;

    private final double[][] exposure;

    public AgeMortality(Study study, Sex sex) {
        this.study = study;
        this.sex = sex;
        regions = Regions.citiesAndRestOfPrefectures(study);
        deaths = new double[BANDS + 1][study.units().size()];
        exposure = new double[BANDS + 1][study.units().size()];
        Optional<Reason> withheld = tabulate();
        for (int band = 0; band < BANDS; band++) {
            fits.add(
                    withheld.isPresent()
                            ? regions.withhold(Model.BETA_BINOMIAL, deaths[band], 0, withheld.get())
                            : regions.fit(Model.BETA_BINOMIAL, deaths[band], exposure[band], 0));
        }
    }

    /** Fills in the deaths, exposures and flags, or says why it cannot. */
    private Optional<Reason> tabulate() {
        UnitPopulation population = study.population();
        double[][] people = IntStream.range(0, DeathAges.KNOWN)
                .mapToObj(age -> population.people(sex, DeathAges.band(age)))
                .toArray(double[][]::new);
        Optional<double[][]> apportioned = apportion(CountsRow.deaths(sex, CauseGroup.ALL), people);
        if (apportioned.isEmpty()) {
            return Optional.of(Reason.NO_KNOWN_AGES);
        }
        for (int age = 0; age < DeathAges.KNOWN; age++) {
            double[] into = deaths[Math.min(age, BANDS)];
            double[] from = apportioned.get()[age];
            Arrays.setAll(into, unit -> into[unit] + from[unit]);
        }
        if (population.openFrom(sex) < OPEN_FROM) {
            return Optional.of(Reason.OPEN_BAND_TOO_YOUNG);
        }

        boolean centred = population.date().equals(study.window().populationDate());
        // The quarter's deaths are a small correction, so with none of known age it is left out.
        double[][] quarter = apportion(CountsRow.quarterDeaths(sex), people)
                .orElseGet(() -> new double[DeathAges.KNOWN][study.units().size()]);
        List<AgeBand> needed = new ArrayList<>(LifeTable.CLOSED_BANDS.subList(1, BANDS));
        exposure[0] = Exposures.atBirth(study, sex);
        for (int position = 1; position < BANDS; position++) {
            AgeBand band = DeathAges.band(position);
            exposure[position] = centred ? Exposures.central(study, sex, position, quarter) : study.exposure(sex, band);
            if (centred) {
                needed.addAll(List.of(AgeBand.single(band.from()), AgeBand.single(band.until())));
            }
        }
        exposure[BANDS] = study.exposure(sex, new AgeBand(OPEN_FROM, AgeBand.OPEN));

        if (!centred) {
            flags.add(Flag.POPULATION_NOT_CENTRED);
        }
        if (!population.resolves(sex, needed)) {
            flags.add(Flag.POPULATION_SPREAD);
        }
        if (IntStream.range(-CountingPlan.EARLIER_MONTHS, study.window().finishedMonths(study.today()))
                .anyMatch(month -> study.counts().national().inMonth(Kind.BIRTH, month) == 0)) {
            flags.add(Flag.BIRTHS_MISSING);
        }
        return Optional.empty();
    }

    private Optional<double[][]> apportion(CountsRow row, double[][] people) {
        return Apportioning.of(
                study.counts().rows(row), study.counts().unknownResidence().get(row), people);
    }

    public DeathRates at(Place place) {
        Set<Flag> all = Flag.union(study.flags(Kind.DEATH, place), flags);
        List<Estimate> byAge = fits.stream().map(fit -> fit.at(place)).toList();
        byAge.forEach(estimate -> all.addAll(estimate.flags()));
        Optional<String> region = regions.of(place);
        Optional<YearsLived> yearsLived = loaded(place, region);
        if (yearsLived.isEmpty()) {
            yearsLived = region.isPresent()
                    ? approximated.computeIfAbsent(region.get(), code -> approximate(regions.members(code)))
                    : approximate(place.units());
            yearsLived.ifPresent(unused -> all.add(Flag.YEARS_LIVED_APPROXIMATED));
        }
        return new DeathRates(place, sex, region, byAge, yearsLived, all);
    }

    public List<RegionPriors> priors() {
        return RegionPriors.of(
                LifeTable.CLOSED_BANDS.stream().map(AgeBand::toString).toList(), fits);
    }

    /** From the region's table, else the prefecture's, else the nation's. */
    private Optional<YearsLived> loaded(Place place, Optional<String> region) {
        Stream<String> prefecture = place.level() == Level.NATION
                ? Stream.empty()
                : place.units().stream()
                        .limit(1)
                        .map(unit -> study.units().get(unit).prefecture().code());
        int year = study.window().midpoint().getYear();
        return Stream.of(region.stream(), prefecture, Stream.of(Place.NATION_CODE))
                .flatMap(Function.identity())
                .flatMap(code -> loadedYearsLived
                        .computeIfAbsent(
                                code,
                                unused -> study.reference()
                                        .lifeTableFor(code, sex, year)
                                        .map(YearsLived::of))
                        .stream())
                .findFirst();
    }

    private Optional<YearsLived> approximate(List<Integer> units) {
        double[] rates = new double[BANDS + 1];
        for (int band = 0; band <= BANDS; band++) {
            double events = 0;
            double exposed = 0;
            for (int unit : units) {
                events += deaths[band][unit];
                exposed += exposure[band][unit];
            }
            rates[band] = exposed > 0 ? events / exposed : 0;
        }
        return rates[BANDS] > 0 ? Optional.of(YearsLived.approximate(sex, rates)) : Optional.empty();
    }
}
