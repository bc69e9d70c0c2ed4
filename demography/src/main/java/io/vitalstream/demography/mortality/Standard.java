package io.vitalstream.demography.mortality;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.study.UnitPopulation;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The death rates that expected deaths are worked out from, for one sex. */
interface Standard {

    /** Expected deaths by unit, or why there are none. */
    sealed interface Expected {}

    @SuppressWarnings("ArrayRecordComponent") // Handed straight to the fit; never compared or shared.
    record ByUnit(double[] deaths, AgeSchedule rates, Set<Flag> flags) implements Expected {}

    record Missing(Reason reason) implements Expected {}

    Expected expected(CauseGroup cause);

    /** Adds {@code rate × exposure} to each unit's expected deaths. */
    static void accumulate(double[] expected, double rate, double[] exposure) {
        for (int unit = 0; unit < expected.length; unit++) {
            expected[unit] += rate * exposure[unit];
        }
    }

    /** What a reader should know about expected deaths summed over these bands. */
    static Set<Flag> flags(UnitPopulation population, Sex sex, List<AgeBand> bands) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        if (!population.resolves(sex, bands)) {
            flags.add(Flag.POPULATION_SPREAD);
        }
        if (bands.get(bands.size() - 1).from() < 100) {
            flags.add(Flag.TOP_BAND_BELOW_100);
        }
        return flags;
    }
}
