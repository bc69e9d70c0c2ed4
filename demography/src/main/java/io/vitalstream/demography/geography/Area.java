package io.vitalstream.demography.geography;

import io.vitalstream.demography.InvalidField;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of the area list: a municipality, or a ward of a designated city.
 *
 * @param groups the city, health centre and medical area that it belongs to, where it has them
 * @param validTo the last day on which the code is in use
 */
public record Area(
        AreaCode code,
        String name,
        Named prefecture,
        Map<Level, Named> groups,
        @Nullable LocalDate validFrom,
        @Nullable LocalDate validTo,
        boolean published) {

    public Area {
        groups = Map.copyOf(groups);
        if (validFrom != null && validTo != null && validTo.isBefore(validFrom)) {
            throw new InvalidField("valid_to", validTo + " is before valid_from, " + validFrom);
        }
    }

    public boolean isValidOn(LocalDate day) {
        return (validFrom == null || !day.isBefore(validFrom)) && (validTo == null || !day.isAfter(validTo));
    }
}
