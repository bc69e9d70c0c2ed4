package io.vitalstream.demography.study;

import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.Geography;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.reference.ReferenceData;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The loaded populations in one period's units, each placed when it is first needed. */
final class PlacedPopulations {
    private final ReferenceData reference;
    private final Geography geography;
    private final List<AreaChange> laterChanges;
    private final Set<Integer> redrawn = new TreeSet<>();
    private final Map<LocalDate, UnitPopulation> placed = new HashMap<>();

    PlacedPopulations(ReferenceData reference, Geography geography, LocalDate boundaryDate) {
        this.reference = reference;
        this.geography = geography;
        laterChanges = reference.changes().stream()
                .filter(change -> change.date().isAfter(boundaryDate))
                .toList();
        for (AreaChange change : reference.changes()) {
            redrawn.addAll(geography.unitsFor(change.from()));
            redrawn.addAll(geography.unitsFor(change.to()));
        }
    }

    /** With the units that a boundary change keeps out of it filled in from the nearest other date. */
    UnitPopulation completed(Population population) {
        return place(population).borrowing(redrawn, this::all);
    }

    /** In order of date, each as it was loaded. */
    List<UnitPopulation> all() {
        return reference.populations().stream()
                .sorted(Comparator.comparing(Population::date))
                .map(this::place)
                .toList();
    }

    private UnitPopulation place(Population population) {
        return placed.computeIfAbsent(
                population.date(), date -> UnitPopulation.of(population, geography, laterChanges));
    }
}
