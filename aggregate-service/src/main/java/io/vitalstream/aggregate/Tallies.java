package io.vitalstream.aggregate;

import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.warning.DayCounts;
import io.vitalstream.schemas.Cells;
import java.nio.ByteBuffer;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * Every change to every cell. An area's months lie side by side, so any period is one range to add up.
 *
 * <p>Changes arrive in no order, so they go into a journal first. Once that is long, they are filed by area and month.
 * Nothing is read in order to be written.
 */
final class Tallies {
    /** From an area and a month's first day, as a cell begins, and a serial number (8 bytes), to {@link Changes}. */
    static final String STORE = "tallies-v1";

    /** From a serial number, in decimal digits, to {@link Changes} that are not filed yet. */
    static final String JOURNAL = "journal-v1";

    private static final int MOST_UNFILED_BYTES = 4 << 20;
    private static final int MOST_UNFILED_RECORDS = 2000;

    /** Well under the largest message. */
    private static final int LONGEST_RUN = 16_384 * Changes.ENTRY;

    private final KeyValueStore<byte[], byte[]> filed;
    private final KeyValueStore<String, byte[]> journal;
    private final Map<AreaMonth, Changes> unfiled = new HashMap<>();
    private final List<String> serials = new ArrayList<>();
    private int unfiledBytes;

    /** Hears of each change, once the tallies have it. */
    @FunctionalInterface
    interface Listener {
        void changed(AreaMonth where, byte[] cell, int times);
    }

    Tallies(KeyValueStore<byte[], byte[]> filed, KeyValueStore<String, byte[]> journal) {
        this.filed = filed;
        this.journal = journal;
        try (KeyValueIterator<String, byte[]> records = journal.all()) {
            records.forEachRemaining(record -> note(record.key, record.value, (where, cell, times) -> {}));
        }
    }

    /** Each serial number must be above the last. */
    void add(long serial, byte[] changes, Listener listener) {
        if (changes.length == 0) {
            return;
        }
        journal.put(Long.toString(serial), changes);
        note(Long.toString(serial), changes, listener);
        if (unfiledBytes >= MOST_UNFILED_BYTES || serials.size() >= MOST_UNFILED_RECORDS) {
            file(serial);
        }
    }

    private void note(String serial, byte[] changes, Listener listener) {
        serials.add(serial);
        unfiledBytes += changes.length;
        new Changes(changes).forEach((cell, times) -> {
            AreaMonth where = new AreaMonth(Cells.area(cell), YearMonth.from(Cells.date(cell)));
            unfiled.computeIfAbsent(where, unused -> new Changes()).add(cell, times);
            listener.changed(where, cell, times);
        });
    }

    private void file(long serial) {
        unfiled.forEach((where, changes) -> {
            byte[] prefix = Cells.before(where.area(), where.month().atDay(1));
            byte[] all = changes.bytes();
            for (int from = 0; from < all.length; from += LONGEST_RUN) {
                filed.put(
                        ByteBuffer.allocate(prefix.length + Long.BYTES + 1)
                                .put(prefix)
                                .putLong(serial)
                                .put((byte) (from / LONGEST_RUN))
                                .array(),
                        Arrays.copyOfRange(all, from, Math.min(all.length, from + LONGEST_RUN)));
            }
        });
        serials.forEach(journal::delete);
        serials.clear();
        unfiled.clear();
        unfiledBytes = 0;
    }

    Counts count(AreaCode area, CountingPlan plan) {
        Counts counts = new Counts(plan);
        YearMonth first = plan.window().first();
        read(
                area,
                first.minusMonths(CountingPlan.EARLIER_MONTHS),
                first.plusMonths(plan.window().begunMonths()),
                counts::add);
        return counts;
    }

    /** Empty if the month has no birth or death. */
    Optional<DayCounts> days(AreaMonth where) {
        DayCounts.Builder days = new DayCounts.Builder(where.month());
        read(where.area(), where.month(), where.month().plusMonths(1), days::add);
        return days.build();
    }

    private void read(AreaCode area, YearMonth from, YearMonth until, ObjIntConsumer<Event> action) {
        ObjIntConsumer<byte[]> each = (cell, times) -> action.accept(Cells.read(cell), times);
        try (KeyValueIterator<byte[], byte[]> runs =
                filed.range(Cells.before(area, from.atDay(1)), Cells.before(area, until.atDay(1)))) {
            runs.forEachRemaining(run -> new Changes(run.value).forEach(each));
        }
        for (YearMonth month = from; month.isBefore(until); month = month.plusMonths(1)) {
            Changes changes = unfiled.get(new AreaMonth(area, month));
            if (changes != null) {
                changes.forEach(each);
            }
        }
    }
}
