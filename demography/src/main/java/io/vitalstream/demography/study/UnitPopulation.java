package io.vitalstream.demography.study;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.Geography;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A population placed in a period's units. */
public final class UnitPopulation {
    private final LocalDate date;
    private final List<List<Residents>> byUnit = new ArrayList<>();

    UnitPopulation(Population population, Geography geography) {
        date = population.date();
        geography.units().forEach(unit -> byUnit.add(new ArrayList<>()));
        population.areas().forEach((code, residents) -> {
            List<Integer> units = geography.unitsFor(code);
            if (units.size() == 1) {
                byUnit.get(units.get(0)).add(residents);
            }
        });
    }

    public LocalDate date() {
        return date;
    }

    /** False if the population has no rows for the unit, which is not the same as rows of zeros. */
    public boolean has(int unit) {
        return !byUnit.get(unit).isEmpty();
    }

    /** The people of one sex and band, by unit. */
    public double[] people(Sex sex, AgeBand band) {
        double[] people = new double[byUnit.size()];
        for (int unit = 0; unit < people.length; unit++) {
            for (Residents residents : byUnit.get(unit)) {
                people[unit] += residents.of(sex).sum(band);
            }
        }
        return people;
    }

    /** True if every unit has these bands without spreading. */
    public boolean resolves(Sex sex, List<AgeBand> bands) {
        return schedules(sex).allMatch(schedule -> bands.stream().allMatch(schedule::resolves));
    }

    /** The youngest age at which any unit's open band starts. */
    public int openFrom(Sex sex) {
        return schedules(sex).mapToInt(AgeSchedule::openFrom).min().orElse(AgeBand.OLDEST);
    }

    private Stream<AgeSchedule> schedules(Sex sex) {
        return byUnit.stream().flatMap(List::stream).map(residents -> residents.of(sex));
    }
}
