package io.vitalstream.demography.figure;

import java.util.EnumSet;
import java.util.Set;

/** Something that a reader should know about a figure. Its label is what gets published. */
public enum Flag {
    /** The counts include simulated registrations. */
    SIMULATED,
    /** The period begins before the first month with any event of the kind, in the nation or the prefecture. */
    BEGINS_BEFORE_DATA,
    /** A finished month of the period, later than the first month of data, has no such event there. */
    MONTHS_WITHOUT_DATA,
    /** A prefecture has such a gap, so the nation's figure, or the standard that is made from it, is too low. */
    PREFECTURES_LACK_DATA,
    /** The period has not ended. */
    PERIOD_OPEN,
    /** The period has ended, but notifications until 14 January still count. */
    BEFORE_CUT_OFF,
    /** The population is dated more than a year from three months after the period's midpoint. */
    POPULATION_DISTANT,
    /** The population includes foreign nationals, whose events are not counted, so rates are too low. */
    POPULATION_ALL_NATIONALITIES,
    /** A band of the population was spread evenly to get finer ages. */
    POPULATION_SPREAD,
    /** The SMR's top band starts below 100, because the population's does. */
    TOP_BAND_BELOW_100,
    /** The population is not dated three months after the midpoint, and was used as it is. */
    POPULATION_NOT_CENTRED,
    /** A month of the period, or of the year before it, has no births anywhere: a denominator of births is too small. */
    BIRTHS_MISSING,
    /** No regional life table is loaded, so the years lived by those who die are approximated. */
    YEARS_LIVED_APPROXIMATED,
    /** The unit pools the successors of a code that was split. */
    POOLED_UNIT,
    /** Some of the area's units are left out: they have no population, or are pooled across its border. */
    UNITS_LEFT_OUT,
    /** Registrations whose code fits no unit of the period are left out. */
    UNPLACED_EVENTS,
    /** The nation's count includes events of unknown residence. */
    INCLUDES_UNKNOWN_RESIDENCE,
    /** No prior applies: the area is a prefecture or the nation, or spans regions. The estimate is the crude figure. */
    CRUDE_ONLY,
    /** The region's rates do not vary, so every area in it gets the region's rate. */
    PRIOR_NO_VARIANCE,
    /** The region's rates vary more than a beta distribution can, so the crude rate is used. */
    PRIOR_OVERDISPERSED,
    /** A binomial rate has more events than exposure. */
    EVENTS_EXCEED_EXPOSURE,
    /** The crude figure would divide by zero. */
    CRUDE_WITHHELD,
    /** A boundary change keeps some units out of the period's population, so they take the nearest other date's. */
    POPULATION_BORROWED,
    /** Over 1 in 100 events lack a detail that the rate needs, and are left out: age, cause, days, weeks or type. */
    UNKNOWN_DETAIL_LEFT_OUT,
    /** The model population's oldest bands are merged, because the population's open band starts younger. */
    MODEL_TOP_BAND_MERGED,
    /** The period covers only some of the cohort's ages from 15 to 49. */
    PARTIAL_COHORT,
    /** The month's calendar year has not ended, so the births of the past twelve months stand in for its own. */
    YEAR_UNFINISHED,
    /** A table gave counts by year, which were spread evenly over the months. */
    MONTHS_SPREAD,
    /** A probability of dying reached 1, so later ages have no life expectancy. */
    NO_SURVIVORS;

    /** {@link #UNKNOWN_DETAIL_LEFT_OUT}, if enough of the events lack the detail to matter. */
    public static Set<Flag> ifVague(double unknown, double all) {
        return unknown > 0.01 * all ? Set.of(UNKNOWN_DETAIL_LEFT_OUT) : Set.of();
    }

    /** The flags of all the given sets, in the order of this enum. */
    @SafeVarargs
    public static Set<Flag> union(Set<Flag>... sets) {
        Set<Flag> all = EnumSet.noneOf(Flag.class);
        for (Set<Flag> set : sets) {
            all.addAll(set);
        }
        return all;
    }
}
