package io.vitalstream.demography.registration;

/** The five vital events. */
public enum Kind {
    BIRTH,
    DEATH,
    STILLBIRTH,
    MARRIAGE,
    DIVORCE;

    /** Marriages and divorces belong to the day they were notified; the others to the day they occurred. */
    public boolean datesFromNotification() {
        return this == MARRIAGE || this == DIVORCE;
    }
}
