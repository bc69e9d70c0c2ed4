package io.vitalstream.demography.registration;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** Ages from birth dates. */
public final class Ages {
    private Ages() {}

    /** Completed years. Someone born on 29 February ages on 1 March in a common year. */
    public static int completedYears(LocalDate born, LocalDate on) {
        return (int) ChronoUnit.YEARS.between(born, on);
    }
}
