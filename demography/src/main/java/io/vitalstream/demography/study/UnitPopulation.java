package io.vitalstream.demography.study;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.Geography;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A population placed in a period's units. */
public final class UnitPopulation {
    private final LocalDate date;
    private final List<List<Residents>> byUnit;
    private final Set<Integer> borrowed;
    private final boolean allNationalities;

    // Every fit asks for the same of these.
    private final Map<List<Object>, double[]> people = new ConcurrentHashMap<>();
    private final Map<List<Object>, Boolean> resolved = new ConcurrentHashMap<>();
    private final Map<Sex, Integer> openFrom = new ConcurrentHashMap<>();

    private UnitPopulation(
            LocalDate date, List<List<Residents>> byUnit, Set<Integer> borrowed, boolean allNationalities) {
        this.allNationalities = allNationalities;
        this.date = date;
        this.byUnit = byUnit;
        this.borrowed = borrowed;
    }

    /**
     * A unit has no population here if its people cannot be told from a neighbour's: they are under a code that was
     * split, or the population was counted after a merger that the period comes before.
     */
    static UnitPopulation of(Population population, Geography geography, List<AreaChange> laterChanges) {
        List<List<Residents>> byUnit = Stream.<List<Residents>>generate(ArrayList::new)
                .limit(geography.units().size())
                .toList();
        Set<Integer> mixed = new HashSet<>();
        population.areas().forEach((code, residents) -> {
            List<Integer> units = geography.unitsFor(code);
            if (units.size() == 1) {
                byUnit.get(units.get(0)).add(residents);
            } else {
                mixed.addAll(units);
            }
        });
        for (AreaChange change : laterChanges) {
            List<Integer> taker = geography.unitsFor(change.to());
            if (!change.date().isAfter(population.date())
                    && !population.areas().containsKey(change.from())
                    && !taker.equals(geography.unitsFor(change.from()))) {
                mixed.addAll(taker);
            }
        }
        mixed.forEach(unit -> byUnit.get(unit).clear());
        return new UnitPopulation(population.date(), byUnit, Set.of(), population.allNationalities());
    }

    /** Gives each of these units, if it has no population here, that of the nearest date that has one for it. */
    UnitPopulation borrowing(Set<Integer> redrawn, Supplier<List<UnitPopulation>> others) {
        List<List<Residents>> filled = new ArrayList<>(byUnit);
        Map<Integer, UnitPopulation> taken = new HashMap<>();
        for (int unit : redrawn) {
            if (!has(unit)) {
                others.get().stream()
                        .filter(other -> other.has(unit))
                        .min(Comparator.comparingLong(other -> Math.abs(ChronoUnit.DAYS.between(date, other.date))))
                        .ifPresent(nearest -> {
                            filled.set(unit, nearest.byUnit.get(unit));
                            taken.put(unit, nearest);
                        });
            }
        }
        return new UnitPopulation(
                date,
                filled,
                taken.keySet(),
                allNationalities || taken.values().stream().anyMatch(UnitPopulation::hasAllNationalities));
    }

    public LocalDate date() {
        return date;
    }

    public boolean hasAllNationalities() {
        return allNationalities;
    }

    /** What a reader should know when it stands for this day. */
    public Set<Flag> flagsFor(LocalDate ideal) {
        return Flag.union(
                date.isBefore(ideal.minusYears(1)) || date.isAfter(ideal.plusYears(1))
                        ? Set.of(Flag.POPULATION_DISTANT)
                        : Set.of(),
                allNationalities ? Set.of(Flag.POPULATION_ALL_NATIONALITIES) : Set.of());
    }

    /** False if the population has no rows for the unit, which is not the same as rows of zeros. */
    public boolean has(int unit) {
        return !byUnit.get(unit).isEmpty();
    }

    /** True if the unit's people are those of another date. */
    public boolean isBorrowed(int unit) {
        return borrowed.contains(unit);
    }

    /** The people of one sex and band, by unit. */
    public double[] people(Sex sex, AgeBand band) {
        return byUnit(List.of(sex, band), residents -> residents.of(sex).sum(band));
    }

    /** Everyone, by unit. */
    public double[] totals() {
        return byUnit(List.of(), Residents::total);
    }

    private double[] byUnit(List<Object> name, ToDoubleFunction<Residents> count) {
        return people.computeIfAbsent(name, unused -> {
                    double[] sums = new double[byUnit.size()];
                    for (int unit = 0; unit < sums.length; unit++) {
                        for (Residents residents : byUnit.get(unit)) {
                            sums[unit] += count.applyAsDouble(residents);
                        }
                    }
                    return sums;
                })
                .clone();
    }

    /** True if every unit has these bands without spreading. */
    public boolean resolves(Sex sex, List<AgeBand> bands) {
        return resolved.computeIfAbsent(
                List.of(sex, List.copyOf(bands)),
                unused -> schedules(sex).allMatch(schedule -> bands.stream().allMatch(schedule::resolves)));
    }

    /** The youngest age at which any unit's open band starts. */
    public int openFrom(Sex sex) {
        return openFrom.computeIfAbsent(
                sex,
                unused -> schedules(sex).mapToInt(AgeSchedule::openFrom).min().orElse(AgeBand.OLDEST));
    }

    private Stream<AgeSchedule> schedules(Sex sex) {
        return byUnit.stream().flatMap(List::stream).map(residents -> residents.of(sex));
    }
}
