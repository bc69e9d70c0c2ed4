package io.vitalstream.demography.rates;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.bayes.Observation;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.MotherAges;
import io.vitalstream.demography.fertility.Tfr;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.study.UnitPopulation;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Cohort fertility within a period. Each twelve months is a year, named for its midpoint, and takes the population
 * nearest to three months after that. The cohort born in year c is aged y − c in year y.
 */
final class Cohorts {
    private static final int YOUNGEST = 15;
    private static final int OLDEST = 49;

    private final List<Year> years = new ArrayList<>();

    private static final class Year {
        final int name;
        final double length;
        final UnitPopulation population;
        final Set<Flag> flags = EnumSet.noneOf(Flag.class);
        final Optional<Reason> unusable;
        final List<double[]> women;

        Year(Study study, int index, Map<LocalDate, List<double[]>> womenByDate) {
            Window window = study.window();
            YearMonth midpoint = window.first().plusMonths(12L * index + 6);
            LocalDate ideal = midpoint.plusMonths(3).atDay(1);
            name = midpoint.getYear();
            length = Math.min(1, study.years() - index);
            population = study.populationNearest(ideal);
            women = womenByDate.computeIfAbsent(
                    population.date(),
                    date -> FertilityRates.SINGLE_YEARS.stream()
                            .map(age -> population.people(Sex.FEMALE, age))
                            .toList());
            unusable = Tfr.unusable(population.openFrom(Sex.FEMALE));
            if (!population.resolves(Sex.FEMALE, FertilityRates.SINGLE_YEARS)) {
                flags.add(Flag.POPULATION_SPREAD);
            }
            flags.addAll(population.flagsFor(ideal));
        }
    }

    Cohorts(Study study) {
        Map<LocalDate, List<double[]>> womenByDate = new HashMap<>();
        for (int index = 0; 12 * index < study.window().begunMonths(); index++) {
            years.add(new Year(study, index, womenByDate));
        }
    }

    List<Rate> of(PlaceCounts place) {
        if (years.isEmpty()) {
            return List.of();
        }
        int[] births = place.counts().get(CountsRow.yearlyBirths());
        List<int[]> byYear = IntStream.range(0, years.size())
                .mapToObj(year -> Arrays.copyOfRange(births, year * MotherAges.SIZE, (year + 1) * MotherAges.SIZE))
                .toList();
        int first = years.get(0).name;
        return IntStream.rangeClosed(first - OLDEST, first + years.size() - 1 - YOUNGEST)
                .mapToObj(born -> cohort(place, byYear, born))
                .toList();
    }

    private Rate cohort(PlaceCounts place, List<int[]> births, int born) {
        List<Observation> terms = new ArrayList<>();
        Set<Flag> flags = Flag.union(place.flags(Kind.BIRTH));
        Optional<Reason> unusable = Optional.empty();
        int youngest = Math.max(YOUNGEST, years.get(0).name - born);
        for (int index = 0; index < years.size(); index++) {
            Year year = years.get(index);
            int age = year.name - born;
            if (age >= YOUNGEST && age <= OLDEST) {
                double women = place.place().sum(year.women.get(age - YOUNGEST));
                terms.add(new Observation(MotherAges.sum(births.get(index), AgeBand.single(age)), year.length * women));
                flags.addAll(year.flags);
                flags.addAll(PlaceCounts.ifVague(births.get(index)));
                if (!place.place().units().stream().allMatch(year.population::has)) {
                    unusable = Optional.of(Reason.NO_POPULATION);
                } else if (year.unusable.isPresent()) {
                    unusable = year.unusable;
                }
            }
        }
        if (terms.size() < FertilityRates.SINGLE_YEARS.size()) {
            flags.add(Flag.PARTIAL_COHORT);
        }
        Cell cell = Cell.WHOLE.bornIn(born).atAge(new AgeBand(youngest, youngest + terms.size()));
        return unusable.map(reason -> Rate.withheld(RateId.COHORT_TFR, cell, reason))
                .orElseGet(() -> Rate.sum(RateId.COHORT_TFR, cell, terms, 1))
                .with(flags);
    }
}
