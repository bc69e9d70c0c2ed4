package io.vitalstream.demography.rates;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.study.Study;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A period's exposure by sex and age, worked out once for all places. */
final class PersonYears {
    private record Key(Sex sex, AgeBand band) {}

    private final Study study;
    private final Map<Key, double[]> byUnit = new HashMap<>();
    private final Map<Key, Boolean> resolved = new HashMap<>();
    private final Map<Sex, Integer> openFrom = new EnumMap<>(Sex.class);

    PersonYears(Study study) {
        this.study = study;
    }

    double of(Place place, Sexes sexes, AgeBand band) {
        double sum = 0;
        for (Sex sex : sexes.people()) {
            sum += place.sum(byUnit.computeIfAbsent(new Key(sex, band), key -> study.exposure(sex, band)));
        }
        return sum;
    }

    /** Flags the bands if any of them had to be spread. */
    Set<Flag> flags(Sexes sexes, List<AgeBand> bands) {
        for (Sex sex : sexes.people()) {
            for (AgeBand band : bands) {
                if (!resolved.computeIfAbsent(
                        new Key(sex, band), key -> study.population().resolves(sex, List.of(band)))) {
                    return Set.of(Flag.POPULATION_SPREAD);
                }
            }
        }
        return Set.of();
    }

    int openFrom(Sexes sexes) {
        return sexes.people().stream()
                .mapToInt(sex -> openFrom.computeIfAbsent(sex, study.population()::openFrom))
                .min()
                .orElseThrow();
    }
}
