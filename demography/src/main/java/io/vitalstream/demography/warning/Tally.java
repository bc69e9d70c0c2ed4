package io.vitalstream.demography.warning;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A place's events by day of occurrence. */
final class Tally {
    private final Days days;
    private final int[][] daily;
    /** Those of the unsettled days that were notified after {@link Days#asOf}. */
    private final int[][] justNotified = new int[Tracked.ALL.size()][Triangle.LONGEST_DELAY];

    private boolean simulated;

    Tally(Days days) {
        this.days = days;
        daily = new int[Tracked.ALL.size()][days.count()];
    }

    Days days() {
        return days;
    }

    void add(int day, Tracked what, int delay, int count) {
        daily[what.position()][day - days.first()] += count;
        if (day + delay > days.asOf() && day >= days.unsettled() && day <= days.asOf()) {
            justNotified[what.position()][day - days.unsettled()] += count;
        }
        if (what != what.whole()) {
            add(day, what.whole(), delay, count);
        }
    }

    void addAll(Tally other) {
        for (int what = 0; what < daily.length; what++) {
            add(daily[what], other.daily[what]);
            add(justNotified[what], other.justNotified[what]);
        }
        simulated |= other.simulated;
    }

    static void add(int[] sums, int[] more) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += more[i];
        }
    }

    void markSimulated() {
        simulated = true;
    }

    boolean isSimulated() {
        return simulated;
    }

    int reported(Tracked what, int first, int last) {
        return sum(daily[what.position()], first - days.first(), last - days.first());
    }

    int justNotified(Tracked what, int first, int last) {
        return sum(justNotified[what.position()], first - days.unsettled(), last - days.unsettled());
    }

    int[] weekly(Tracked what) {
        int[] weekly = new int[days.lastWeek() - days.firstWeek() + 1];
        Arrays.setAll(weekly, week -> sum(daily[what.position()], 7 * week, 7 * week + 6));
        return weekly;
    }

    OptionalInt firstDay(Tracked what) {
        return IntStream.range(0, days.count())
                .filter(day -> daily[what.position()][day] > 0)
                .map(day -> days.first() + day)
                .findFirst();
    }

    private static int sum(int[] values, int from, int through) {
        int sum = 0;
        for (int i = Math.max(0, from); i <= Math.min(values.length - 1, through); i++) {
            sum += values[i];
        }
        return sum;
    }
}
