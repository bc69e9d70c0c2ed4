package io.vitalstream.demography.study;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Geography;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.geography.Places;
import io.vitalstream.demography.geography.Unit;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Kind;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** All that one period's estimates rest on: its counts and population, placed in its units. */
public final class Study {
    private final ReferenceData reference;
    private final CountingPlan plan;
    private final LocalDate today;
    private final Geography geography;
    private final List<Unit> units;
    private final UnitCounts counts;
    private final PlacedPopulations populations;
    private final UnitPopulation population;
    private final List<Place> places;
    private final Coverage coverage;

    private Study(
            ReferenceData reference,
            CountingPlan plan,
            Map<AreaCode, Counts> byCode,
            Population people,
            LocalDate today) {
        this.reference = reference;
        this.plan = plan;
        this.today = today;
        Window window = plan.window();
        geography = Geography.on(
                window.boundaryDate(today),
                reference.areas(),
                reference.changes(),
                change -> change.date().isAfter(window.first().atDay(1)) || predates(people, change));
        units = geography.units();
        counts = new UnitCounts(plan, byCode, geography, null);
        populations = new PlacedPopulations(reference, geography, window.boundaryDate(today));
        population = populations.completed(people);
        places = Places.of(units, population::has, population::isBorrowed);
        coverage = new Coverage(counts, population, places, today);
    }

    private Study(Study other, Map<AreaCode, Counts> byCode) {
        reference = other.reference;
        plan = other.plan;
        today = other.today;
        geography = other.geography;
        units = other.units;
        populations = other.populations;
        population = other.population;
        places = other.places;
        counts = new UnitCounts(plan, byCode, geography, other.counts);
        coverage = new Coverage(counts, population, places, today);
    }

    /** True if the population still has the change's old code, and is dated before it or lacks the new one. */
    private static boolean predates(Population people, AreaChange change) {
        return people.areas().containsKey(change.from())
                && (people.date().isBefore(change.date()) || !people.areas().containsKey(change.to()));
    }

    /** Empty until there is an area list, and a population for the period. */
    public static Optional<Study> of(
            ReferenceData reference, CountingPlan plan, Map<AreaCode, Counts> byCode, LocalDate today) {
        return reference
                .populationFor(plan.window())
                .filter(people -> !reference.areas().isEmpty())
                .map(people -> new Study(reference, plan, byCode, people, today));
    }

    /**
     * With other counts under the same plan. A code whose counts have changed must have a new object. The two studies
     * share their places and people, and so must be used on one thread.
     */
    public Study recounted(Map<AreaCode, Counts> byCode) {
        return new Study(this, byCode);
    }

    /** The places whose counts may differ from those in the study that this was recounted from. */
    public List<Place> changedSince(Study earlier) {
        return places.stream()
                .filter(place -> place.level() == Level.NATION
                        || place.units().stream().anyMatch(unit -> counts.differs(unit, earlier.counts)))
                .toList();
    }

    public ReferenceData reference() {
        return reference;
    }

    public CountingPlan plan() {
        return plan;
    }

    public Window window() {
        return plan.window();
    }

    public LocalDate today() {
        return today;
    }

    /** The method's {@code Y}. */
    public double years() {
        return window().years(today);
    }

    public List<Unit> units() {
        return units;
    }

    public UnitCounts counts() {
        return counts;
    }

    public UnitPopulation population() {
        return population;
    }

    /** The loaded population nearest to a date, for a rate that covers only part of the period. */
    public UnitPopulation populationNearest(LocalDate date) {
        return populations.completed(reference.populationNearest(date).orElseThrow());
    }

    /** Every loaded population, in order of date. */
    public List<UnitPopulation> populations() {
        return populations.all();
    }

    /** {@code Y} times the people of one sex and band, by unit. */
    public double[] exposure(Sex sex, AgeBand band) {
        double years = years();
        return Arrays.stream(population.people(sex, band))
                .map(people -> years * people)
                .toArray();
    }

    public List<Place> places() {
        return places;
    }

    /** The flags that every figure of this kind of event carries. */
    public Set<Flag> flags(Kind kind) {
        return Collections.unmodifiableSet(coverage.national(kind));
    }

    /** The flags that every such figure of this place carries. */
    public Set<Flag> flags(Kind kind, Place place) {
        if (place.level() == Level.NATION) {
            Set<Flag> unplaced = counts.unplaced().isEmpty() ? Set.of() : Set.of(Flag.UNPLACED_EVENTS);
            return Flag.union(flags(kind), place.flags(), unplaced, nationalSumFlags(kind));
        }
        Set<Flag> ofPrefecture = place.units().stream()
                .findFirst()
                .map(unit -> coverage.byPrefecture(kind)
                        .get(units.get(unit).prefecture().code()))
                .orElse(Set.of());
        return Flag.union(flags(kind), place.flags(), ofPrefecture);
    }

    /** The further flags of a figure that rests on the sum of all units. */
    public Set<Flag> nationalSumFlags(Kind kind) {
        boolean gaps = coverage.byPrefecture(kind).values().stream()
                .anyMatch(flags -> flags.contains(Flag.BEGINS_BEFORE_DATA) || flags.contains(Flag.MONTHS_WITHOUT_DATA));
        return gaps ? Set.of(Flag.PREFECTURES_LACK_DATA) : Set.of();
    }
}
