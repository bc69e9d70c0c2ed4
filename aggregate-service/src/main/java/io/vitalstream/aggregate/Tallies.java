package io.vitalstream.aggregate;

import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.warning.DayCounts;
import io.vitalstream.schemas.Cells;
import java.nio.ByteBuffer;
import java.time.YearMonth;
import java.util.Optional;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/** How many events stand in each cell. An area's months lie side by side, so any period is one range to add up. */
final class Tallies {
    /** From a cell to its count (4 bytes). */
    static final String STORE = "tallies-v1";

    private final KeyValueStore<byte[], byte[]> store;

    Tallies(KeyValueStore<byte[], byte[]> store) {
        this.store = store;
    }

    void add(byte[] cell, int times) {
        byte[] before = store.get(cell);
        int count = times + (before == null ? 0 : ByteBuffer.wrap(before).getInt());
        store.put(
                cell,
                count == 0
                        ? null
                        : ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
    }

    Counts count(AreaCode area, CountingPlan plan) {
        Counts counts = new Counts(plan);
        YearMonth first = plan.window().first();
        try (KeyValueIterator<byte[], byte[]> cells = store.range(
                Cells.before(
                        area, first.minusMonths(CountingPlan.EARLIER_MONTHS).atDay(1)),
                Cells.before(area, first.plusMonths(plan.window().begunMonths()).atDay(1)))) {
            cells.forEachRemaining(cell ->
                    counts.add(Cells.read(cell.key), ByteBuffer.wrap(cell.value).getInt()));
        }
        return counts;
    }

    /** Empty if the month has no birth or death. */
    Optional<DayCounts> days(AreaCode area, YearMonth month) {
        DayCounts.Builder days = new DayCounts.Builder(month);
        try (KeyValueIterator<byte[], byte[]> cells = store.range(
                Cells.before(area, month.atDay(1)),
                Cells.before(area, month.plusMonths(1).atDay(1)))) {
            cells.forEachRemaining(cell ->
                    days.add(Cells.read(cell.key), ByteBuffer.wrap(cell.value).getInt()));
        }
        return days.build();
    }
}
