package io.vitalstream.demography.counts;

import io.vitalstream.demography.period.Window;

/** What a row of {@link Counts} counts, and along which axis. */
public enum Series {
    /** Births, along {@link MotherAges}. */
    BIRTHS_BY_MOTHER_AGE,
    /** Births of any sex, along {@link MotherAges} for each twelve months of the period in turn. */
    BIRTHS_BY_YEAR_AND_MOTHER_AGE,
    /** Deaths of one cause group, along {@link DeathAges}. */
    DEATHS_BY_AGE,
    /** Deaths in the three months after the period's midpoint, along {@link DeathAges}. */
    QUARTER_DEATHS_BY_AGE,
    /** Deaths at age 0 of one cause group, along {@link InfantAges}. */
    INFANT_DEATHS_BY_DAYS,
    /** Events of one kind by month, from {@link CountingPlan#EARLIER_MONTHS} months before the period. */
    EVENTS_BY_MONTH,
    /** The events of one {@link Subset} and any sex, by month of the period. */
    SUBSET_BY_MONTH,
    /** One number: the period's events of one kind among foreign nationals. */
    FOREIGN_EVENTS,
    /** One number: the simulated events of one kind that are in the other rows. */
    SIMULATED_EVENTS;

    int length(Window window) {
        return switch (this) {
            case BIRTHS_BY_MOTHER_AGE -> MotherAges.SIZE;
            case BIRTHS_BY_YEAR_AND_MOTHER_AGE -> window.months() / 12 * MotherAges.SIZE;
            case DEATHS_BY_AGE, QUARTER_DEATHS_BY_AGE -> DeathAges.SIZE;
            case INFANT_DEATHS_BY_DAYS -> InfantAges.SIZE;
            case EVENTS_BY_MONTH -> CountingPlan.EARLIER_MONTHS + window.months();
            case SUBSET_BY_MONTH -> window.months();
            case FOREIGN_EVENTS, SIMULATED_EVENTS -> 1;
        };
    }
}
