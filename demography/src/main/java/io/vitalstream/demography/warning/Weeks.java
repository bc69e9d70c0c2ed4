package io.vitalstream.demography.warning;

import io.vitalstream.demography.InvalidField;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ISO weeks, numbered from the one that holds 1 January 1970. */
public final class Weeks {
    private static final Pattern LABEL = Pattern.compile("([0-9]{4})-W([0-9]{2})");

    private Weeks() {}

    public static int of(LocalDate day) {
        return (int) Math.floorDiv(day.toEpochDay() + 3, 7L);
    }

    public static LocalDate monday(int week) {
        return LocalDate.ofEpochDay(7L * week - 3);
    }

    public static LocalDate sunday(int week) {
        return monday(week).plusDays(6);
    }

    /** A week belongs to the year of its Thursday. */
    public static int year(int week) {
        return LocalDate.ofEpochDay(7L * week).getYear();
    }

    /** As 2023-W07. */
    public static String label(int week) {
        int number = monday(week).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return year(week) + (number < 10 ? "-W0" : "-W") + number;
    }

    public static int parse(String label) {
        Matcher parts = LABEL.matcher(label);
        if (parts.matches()) {
            int week = of(LocalDate.of(Integer.parseInt(parts.group(1)), 1, 4)) + Integer.parseInt(parts.group(2)) - 1;
            if (label(week).equals(label)) {
                return week;
            }
        }
        throw new InvalidField("week", "'" + label + "' is not an ISO week, such as 2023-W07");
    }
}
