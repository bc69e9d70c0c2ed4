package io.vitalstream.demography.warning;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.registration.Event;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One code's births and deaths in one month, by day, age group and delay to notification.
 *
 * <p>Each entry is an int: the day of the month (5 bits), the position of its {@link Tracked} (3), the delay in days
 * (16) and the count (8). A larger count takes several entries.
 */
public final class DayCounts {
    private static final int LONGEST_DELAY = 0xFFFF;
    private static final int LARGEST_COUNT = 0xFF;

    /** Takes the events of one day, kind and delay. The day is counted from 1970. */
    @FunctionalInterface
    interface Visitor {
        void visit(int day, Tracked what, int delay, int count);
    }

    private final YearMonth month;
    private final int[] entries;
    private final boolean simulated;

    public DayCounts(YearMonth month, int[] entries, boolean simulated) {
        for (int entry : entries) {
            if (!month.isValidDay(entry >>> 27) || ((entry >>> 24) & 7) >= Tracked.ALL.size()) {
                throw new InvalidField("entries", "one is of no day or kind of " + month);
            }
        }
        this.month = month;
        this.entries = entries.clone();
        this.simulated = simulated;
    }

    public YearMonth month() {
        return month;
    }

    public int[] entries() {
        return entries.clone();
    }

    public boolean isSimulated() {
        return simulated;
    }

    /** Those that had been notified by a day. */
    void forEach(int notifiedBy, Visitor visitor) {
        int before = (int) month.atDay(1).toEpochDay() - 1;
        Tracked[] kinds = Tracked.values();
        for (int entry : entries) {
            int day = before + (entry >>> 27);
            int delay = (entry >>> 8) & LONGEST_DELAY;
            if (day + delay <= notifiedBy) {
                visitor.visit(day, kinds[(entry >>> 24) & 7], delay, entry & LARGEST_COUNT);
            }
        }
    }

    /** Gathers one month's events, in any order, to the same entries. A negative number takes some back. */
    public static final class Builder {
        private final YearMonth month;

        /** Each has a cell in its upper half, and the number to add in its lower. */
        private long[] changes = new long[16];

        private int size;

        private int simulated;

        public Builder(YearMonth month) {
            this.month = month;
        }

        public void add(Event event, int times) {
            Tracked.of(event).ifPresent(what -> {
                add(
                        event.date().getDayOfMonth(),
                        what,
                        (int) ChronoUnit.DAYS.between(event.date(), event.notifiedOn()),
                        times);
                simulated += event.simulated() ? times : 0;
            });
        }

        public void add(int dayOfMonth, Tracked what, int delay, int times) {
            int cell = (dayOfMonth << 19) | (what.position() << 16) | Math.min(delay, LONGEST_DELAY);
            if (size == changes.length) {
                changes = Arrays.copyOf(changes, 2 * size);
            }
            changes[size++] = ((long) cell << Integer.SIZE) | Integer.toUnsignedLong(times);
        }

        /** Empty if there is no event.  */
        public Optional<DayCounts> build() {
            IntStream.Builder entries = IntStream.builder();
            long[] sorted = Arrays.copyOf(changes, size);
            Arrays.sort(sorted);
            for (int at = 0; at < sorted.length; ) {
                int cell = (int) (sorted[at] >>> Integer.SIZE);
                int count = 0;
                while (at < sorted.length && sorted[at] >>> Integer.SIZE == cell) {
                    count += (int) sorted[at++];
                }
                for (int left = count; left > 0; left -= LARGEST_COUNT) {
                    entries.add((cell << 8) | Math.min(left, LARGEST_COUNT));
                }
            }
            return Optional.of(entries.build().toArray())
                    .filter(all -> all.length > 0)
                    .map(all -> new DayCounts(month, all, simulated > 0));
        }
    }
}
