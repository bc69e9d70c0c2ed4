package io.vitalstream.demography.counts;

import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.period.Window;
import java.time.LocalDate;

/** All that decides which events a period's counts hold, and how they are split. */
public record CountingPlan(Window window, CauseGroups causes) {

    /** The months before the period that are counted too, for the life table's births of a year earlier. */
    public static final int EARLIER_MONTHS = 12;

    /** True if events of this date are counted. */
    public boolean covers(LocalDate date) {
        int month = window.indexOf(date);
        return month >= -EARLIER_MONTHS && month < window.begunMonths();
    }
}
