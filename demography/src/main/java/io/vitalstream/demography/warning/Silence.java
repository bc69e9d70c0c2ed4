package io.vitalstream.demography.warning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A run of days on which a place notified no birth or death, when its last year makes that implausible.
 *
 * @param first counted from 1970, as {@code last} is
 * @param before the notifications in the days of history before it
 */
record Silence(int first, int last, int before, int history) {
    /** Offices close from 29 December to 3 January, so this many days say nothing. */
    private static final int HOLIDAY = 6;

    private static final int LEAST_HISTORY = 56;
    private static final int MOST_HISTORY = 365;
    private static final double IMPLAUSIBLE = Math.log(1e-6);

    /** The notifications are by day. One that runs to yesterday is still going on. */
    static List<Silence> in(int[] notified, Days days) {
        List<Silence> found = new ArrayList<>();
        int began = -1;
        int previous = -1;
        for (int day = 0; day < notified.length; day++) {
            if (notified[day] == 0 && day < notified.length - 1) {
                continue;
            }
            int history = Math.min(MOST_HISTORY, previous - began + 1);
            if (began >= 0 && day - previous - 1 > HOLIDAY && history >= LEAST_HISTORY) {
                int before = 0;
                for (int earlier = previous - history + 1; earlier <= previous; earlier++) {
                    before += notified[earlier];
                }
                Silence gap = new Silence(days.first() + previous + 1, days.first() + day - 1, before, history);
                if (gap.isImplausibleBeyond(List.of())) {
                    found.add(gap);
                }
            }
            began = began < 0 ? day : began;
            previous = day;
        }
        return found;
    }

    double expected() {
        return (double) before / history * (last - first + 1);
    }

    /**
     * Leaving out the days that wider silences explain. After {@code n} events in {@code T} days, the chance of none in
     * the next {@code g} is {@code (T / (T + g))^n}, which allows for the error in the rate.
     */
    boolean isImplausibleBeyond(List<Silence> wider) {
        long own = IntStream.rangeClosed(first, last)
                .filter(day -> wider.stream().noneMatch(other -> other.first <= day && day <= other.last))
                .count();
        double open = (double) Math.max(0, own - HOLIDAY);
        return before >= Alert.FEWEST_EVENTS
                && before * open / history >= Alert.FEWEST_EVENTS
                && before * Math.log(history / (history + open)) < IMPLAUSIBLE;
    }
}
