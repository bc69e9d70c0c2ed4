package io.vitalstream.demography.rates;

import io.vitalstream.demography.registration.Kind;
import java.util.Optional;

/** The totals that the headline rates are made of. */
public enum Quantity {
    PERSON_YEARS,
    BIRTHS,
    DEATHS,
    INFANT_DEATHS,
    NEONATAL_DEATHS,
    EARLY_NEONATAL_DEATHS,
    MATERNAL_DEATHS,
    LATE_MATERNAL_DEATHS,
    STILLBIRTHS,
    SPONTANEOUS_STILLBIRTHS,
    INDUCED_STILLBIRTHS,
    LATE_STILLBIRTHS,
    LATE_SPONTANEOUS_STILLBIRTHS,
    LATE_INDUCED_STILLBIRTHS,
    MARRIAGES,
    DIVORCES;

    /** The kind of event that it counts. */
    Optional<Kind> kind() {
        return switch (this) {
            case PERSON_YEARS -> Optional.empty();
            case BIRTHS -> Optional.of(Kind.BIRTH);
            case MARRIAGES -> Optional.of(Kind.MARRIAGE);
            case DIVORCES -> Optional.of(Kind.DIVORCE);
            case DEATHS, INFANT_DEATHS, NEONATAL_DEATHS, EARLY_NEONATAL_DEATHS, MATERNAL_DEATHS, LATE_MATERNAL_DEATHS ->
                Optional.of(Kind.DEATH);
            default -> Optional.of(Kind.STILLBIRTH);
        };
    }
}
