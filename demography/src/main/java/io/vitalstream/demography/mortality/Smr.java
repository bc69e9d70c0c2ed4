package io.vitalstream.demography.mortality;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.population.AgeSchedule;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A place's standardised mortality ratios for one sex.
 *
 * @param region where its priors come from, if it has any
 * @param ownStandard true if the standard is the deaths of all units over their exposure, false if it was loaded
 * @param flags those that hold for every cause
 */
public record Smr(
        Place place, Sex sex, Optional<String> region, boolean ownStandard, List<Cause> byCause, Set<Flag> flags) {

    /** The value of an area that dies at the standard's rates. */
    public static final double SCALE = 100;

    /**
     * One cause group's ratio.
     *
     * @param ratio of observed to expected deaths, before it is multiplied by {@link #SCALE}
     * @param standard the death rates that the expected deaths come from
     */
    public record Cause(CauseGroup group, Estimate ratio, Optional<AgeSchedule> standard, Set<Flag> flags) {}
}
