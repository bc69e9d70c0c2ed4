package io.vitalstream.demography.population;

import io.vitalstream.demography.geography.AreaCode;
import java.time.LocalDate;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Japanese nationals on one date. */
public record Population(LocalDate date, NavigableMap<AreaCode, Residents> areas) {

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
        return new Population(date, scaled);
    }
}
