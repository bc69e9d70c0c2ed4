package io.vitalstream.demography.figure;

/** Why a figure is withheld. Its label is what gets published. */
public enum Reason {
    /** The area list says that the unit gets no estimate. */
    NOT_PUBLISHED,
    /** The period's population has no rows for the area. */
    NO_POPULATION,
    /** A crude figure would divide by zero. */
    NO_EXPOSURE,
    /** No unit of the region has exposure, so there is no prior. */
    REGION_NO_EXPOSURE,
    /** The standard loaded for the period lacks this cause and sex. */
    CAUSE_NOT_IN_STANDARD,
    /** The loaded standard splits ages that the population's open band does not. */
    STANDARD_FINER_THAN_POPULATION,
    /** The population's open band starts too young: below 50 for fertility, below 95 for a life table. */
    OPEN_BAND_TOO_YOUNG,
    /** The rate needs women by single year of age, and the population has bands. */
    NO_SINGLE_YEARS,
    /** The denominator needs births from before the first month that has any. */
    NO_EARLIER_BIRTHS,
    /** Another area of the prefecture has no counts, so there is no prior. */
    SERIES_INCOMPLETE,
    /** There are deaths of unknown age, and none of known age to spread them over. */
    NO_KNOWN_AGES,
    /** No regional life table is loaded, and the region has no death rate at 95 and over to close the table with. */
    NO_RATE_FROM_95
}
