package io.vitalstream.demography.warning;

import java.time.LocalDate;

/**
 * The days that are watched, counted from 1970.
 *
 * @param first a Monday
 * @param asOf the last day whose notifications are taken to be all in: the day before the newest notification's
 */
record Days(int first, int asOf, int today) {

    int count() {
        return today - first + 1;
    }

    /** The first day that may still gain notifications. */
    int unsettled() {
        return asOf - Triangle.LONGEST_DELAY + 1;
    }

    int firstWeek() {
        return Weeks.of(LocalDate.ofEpochDay(first));
    }

    int lastWeek() {
        return Weeks.of(LocalDate.ofEpochDay(today));
    }
}
