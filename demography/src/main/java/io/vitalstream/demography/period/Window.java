package io.vitalstream.demography.period;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;

/**
 * The months of a period at one time.
 *
 * @param begunMonths how many of them have begun; later ones add neither events nor exposure
 */
public record Window(Period period, YearMonth first, YearMonth last, int begunMonths) {

    static Window of(Period period, YearMonth first, YearMonth last, YearMonth current) {
        long begun = first.until(current.isBefore(last) ? current : last, ChronoUnit.MONTHS) + 1;
        return new Window(period, first, last, (int) Math.max(0, begun));
    }

    public int months() {
        return 12 * (last.getYear() - first.getYear()) + last.getMonthValue() - first.getMonthValue() + 1;
    }

    /** The date's month, counted from the first. It is negative before the period. */
    public int indexOf(LocalDate date) {
        return 12 * (date.getYear() - first.getYear()) + date.getMonthValue() - first.getMonthValue();
    }

    /** The month that begins at the period's midpoint. */
    public YearMonth midpoint() {
        return first.plusMonths(months() / 2);
    }

    /** Three months after the midpoint: 1 October of the middle year, for an odd number of calendar years. */
    public LocalDate populationDate() {
        return midpoint().plusMonths(3).atDay(1);
    }

    /** How many months ended before today's. */
    public int finishedMonths(LocalDate today) {
        return Math.max(0, Math.min(months(), indexOf(today)));
    }

    /** The share of a month that has passed, with today counted as passed. */
    public double elapsedShare(int month, LocalDate today) {
        int current = indexOf(today);
        if (month == current) {
            return (double) today.getDayOfMonth() / today.lengthOfMonth();
        }
        return month < current ? 1 : 0;
    }

    /** The method's {@code Y}: a twelfth for each finished month, and its elapsed share of that for an open one. */
    public double years(LocalDate today) {
        return begunMonths == 0 ? 0 : (begunMonths - 1 + elapsedShare(begunMonths - 1, today)) / 12;
    }

    /** The day whose boundaries the period uses: its last, or today while it runs. */
    public LocalDate boundaryDate(LocalDate today) {
        return today.isBefore(last.atEndOfMonth()) ? today : last.atEndOfMonth();
    }
}
