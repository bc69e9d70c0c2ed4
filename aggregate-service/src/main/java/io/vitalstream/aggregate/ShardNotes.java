package io.vitalstream.aggregate;

import io.vitalstream.avro.Deltas;
import io.vitalstream.avro.PlanRecord;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.platform.kafka.StreamsSupport;
import io.vitalstream.schemas.Messages;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.kafka.streams.state.KeyValueStore;

/** What a shard must remember across a crash, besides its tallies. */
final class ShardNotes {
    static final String STORE = "notes-v1";

    private static final String AREA = "area/";
    private static final String PLAN = "plan/";
    private static final String DIRTY = "dirty/";
    private static final String BARRIER = "barrier/";
    private static final String THROUGH = "through/";
    private static final String DIRTY_MONTH = "dirty-month/";

    private static final String TAKEN = "taken";
    private static final byte[] PRESENT = {1};

    private final KeyValueStore<String, byte[]> store;

    ShardNotes(KeyValueStore<String, byte[]> store) {
        this.store = store;
    }

    /** Every code that has ever had a tally. */
    Set<AreaCode> areas() {
        return codesUnder(AREA);
    }

    void addArea(AreaCode area) {
        store.put(AREA + area, PRESENT);
    }

    /** The plan that each period was last counted under. */
    List<PlanRecord> plans() {
        return StreamsSupport.under(store, PLAN).values().stream()
                .map(bytes -> Messages.decode(bytes, PlanRecord.class))
                .toList();
    }

    void setPlan(PlanRecord plan) {
        store.put(PLAN + plan.getPeriod(), Messages.encode(plan));
    }

    /** The codes whose published counts for the period are behind their tallies. */
    Set<AreaCode> dirty(String period) {
        return codesUnder(DIRTY + period + "/");
    }

    void setDirty(String period, AreaCode area, boolean dirty) {
        store.put(DIRTY + period + "/" + area, dirty ? PRESENT : null);
    }

    /** Those whose published days are behind their tallies. */
    Set<AreaMonth> dirtyMonths() {
        return StreamsSupport.under(store, DIRTY_MONTH).keySet().stream()
                .map(AreaMonth::parse)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    void setDirty(AreaMonth where, boolean dirty) {
        store.put(DIRTY_MONTH + where.name(), dirty ? PRESENT : null);
    }

    /** The latest barrier to come from a ledger; -1 if none has. */
    long barrier(int ledger) {
        return number(BARRIER + ledger, -1);
    }

    /** The offset in a ledger's partition that the tallies have every change before. */
    long through(int ledger) {
        return number(THROUGH + ledger, 0);
    }

    /**
     * Returns false for changes that the tallies have had. Kafka gives those again if it has forgotten the group's offsets, as it does after a long stop.
     */
    boolean advanceTo(long offset) {
        if (offset <= number(TAKEN, -1)) {
            return false;
        }
        put(TAKEN, offset);
        return true;
    }

    /** Notes how far a ledger has come. */
    void received(Deltas deltas) {
        if (deltas.getBarrier() > barrier(deltas.getSource())) {
            put(BARRIER + deltas.getSource(), deltas.getBarrier());
        }
        put(THROUGH + deltas.getSource(), deltas.getThrough());
    }

    private long number(String key, long absent) {
        byte[] stored = store.get(key);
        return stored == null ? absent : ByteBuffer.wrap(stored).getLong();
    }

    private void put(String key, long number) {
        store.put(key, ByteBuffer.allocate(Long.BYTES).putLong(number).array());
    }

    private Set<AreaCode> codesUnder(String prefix) {
        return StreamsSupport.under(store, prefix).keySet().stream()
                .map(AreaCode::new)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
