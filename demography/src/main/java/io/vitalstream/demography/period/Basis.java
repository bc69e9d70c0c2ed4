package io.vitalstream.demography.period;

import java.time.LocalDate;

/** Which notifications a period counts. */
public enum Basis {
    /** Only what was notified by 14 January of the year after the event. */
    OFFICIAL,
    /** Everything received. */
    LIVE;

    public boolean counts(LocalDate eventDate, LocalDate notifiedOn) {
        return this == LIVE || !notifiedOn.isAfter(cutOff(eventDate.getYear()));
    }

    /** The last day on which an event of this year can be notified and still be official. */
    public static LocalDate cutOff(int year) {
        return LocalDate.of(year + 1, 1, 14);
    }
}
