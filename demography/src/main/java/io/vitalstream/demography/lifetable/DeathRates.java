package io.vitalstream.demography.lifetable;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Place;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * All that a place's life table is made from, for one sex.
 *
 * @param region where its priors come from, if it has any
 * @param byAge q at age 0, then m for each band of {@link LifeTable#CLOSED_BANDS}
 * @param yearsLived empty if they can be neither looked up nor approximated
 */
public record DeathRates(
        Place place,
        Sex sex,
        Optional<String> region,
        List<Estimate> byAge,
        Optional<YearsLived> yearsLived,
        Set<Flag> flags) {

    /** Why no life table can be made from these rates, if none can. */
    public Optional<Reason> withheld() {
        for (Estimate band : byAge) {
            if (band.bayes() instanceof Figure.Withheld withheld) {
                return Optional.of(withheld.reason());
            }
        }
        return yearsLived.isPresent() ? Optional.empty() : Optional.of(Reason.NO_RATE_FROM_95);
    }
}
