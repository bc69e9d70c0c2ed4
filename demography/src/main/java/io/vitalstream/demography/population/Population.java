package io.vitalstream.demography.population;

import io.vitalstream.demography.geography.AreaCode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The people on one date.
 *
 * @param allNationalities true if foreign nationals are among them, though their events enter no rate
 */
public record Population(LocalDate date, NavigableMap<AreaCode, Residents> areas, boolean allNationalities) {

    /** Of Japanese nationals. */
    public Population(LocalDate date, NavigableMap<AreaCode, Residents> areas) {
        this(date, areas, false);
    }

    public Population {
        areas = Collections.unmodifiableNavigableMap(new TreeMap<>(areas));
    }

    public double total() {
        return areas.values().stream().mapToDouble(Residents::total).sum();
    }

    public Population times(double factor) {
        NavigableMap<AreaCode, Residents> scaled = new TreeMap<>();
        areas.forEach((code, people) -> scaled.put(
                code, new Residents(people.male().times(factor), people.female().times(factor))));
        return new Population(date, scaled, allNationalities);
    }
}
