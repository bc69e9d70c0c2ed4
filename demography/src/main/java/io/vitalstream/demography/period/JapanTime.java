package io.vitalstream.demography.period;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** Dates are Japan's, wherever the code runs. */
public final class JapanTime {
    private static final ZoneId ZONE = ZoneId.of("Asia/Tokyo");

    private JapanTime() {}

    public static LocalDate dateOf(Instant instant) {
        return LocalDate.ofInstant(instant, ZONE);
    }
}
