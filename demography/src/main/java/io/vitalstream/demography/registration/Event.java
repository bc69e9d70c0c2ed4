package io.vitalstream.demography.registration;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.geography.AreaCode;
import java.time.LocalDate;

/**
 * All that is kept about a vital event.
 *
 * @param date the day that the event belongs to
 * @param simulated true if it was drawn by the simulator; every figure that it enters says so
 */
public record Event(
        AreaCode area,
        LocalDate date,
        LocalDate notifiedOn,
        Detail detail,
        Nationality nationality,
        boolean simulated) {

    private static final LocalDate EARLIEST = LocalDate.of(1900, 1, 1);

    public Event {
        checkOrder(date, notifiedOn);
        boolean notifiedOnly = detail.kind().datesFromNotification();
        if (date.isBefore(EARLIEST)) {
            throw new InvalidField(notifiedOnly ? "notified_on" : "occurred_on", date + " is before 1900");
        }
        if (notifiedOnly && !date.equals(notifiedOn)) {
            throw new InvalidField("occurred_on", "a marriage or divorce belongs to the day it was notified");
        }
    }

    public static void checkOrder(LocalDate occurredOn, LocalDate notifiedOn) {
        if (notifiedOn.isBefore(occurredOn)) {
            throw new InvalidField("notified_on", notifiedOn + " is before occurred_on, " + occurredOn);
        }
    }

    public Kind kind() {
        return detail.kind();
    }
}
