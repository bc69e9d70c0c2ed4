package io.vitalstream.aggregate;

import io.vitalstream.avro.Deltas;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.platform.kafka.Arrival;
import io.vitalstream.schemas.Cells;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * Sends a ledger's changes on, as one record for each shard and bundle.
 *
 * <p>A barrier can ask for a hold. Changes then gather in the store, and every shard stays at the offset that the barrier
 * found. A hold may break at any time; whoever asked for it sees that from the offsets.
 */
final class Outbox {

    /** From a shard's number to its waiting {@link Changes}; and the position. */
    static final String STORE = "outbox-v1";

    /** The offset after the last record that the ledger has taken. */
    private static final String POSITION = "position";

    /** The most that is held for a shard. */
    private static final int FULL_BYTES = 128 * 1024;

    private final ProcessorContext<String, SpecificRecord> context;
    private final Sharding sharding;
    private final KeyValueStore<String, byte[]> waiting;

    /** By shard: the changes since the last {@link #save}. */
    private final @Nullable Changes[] fresh;

    private final IdentityHashMap<AreaCode, Integer> shardOf = new IdentityHashMap<>();

    private final Arrival arrival = new Arrival();
    private long barrier = -1;
    private long holdUntil;
    private long heldAt;
    private long position;

    Outbox(ProcessorContext<String, SpecificRecord> context, Sharding sharding) {
        this.context = context;
        this.sharding = sharding;
        fresh = new Changes[sharding.shards()];
        waiting = context.getStateStore(STORE);
        byte[] stored = waiting.get(POSITION);
        position = stored == null ? 0 : ByteBuffer.wrap(stored).getLong();
    }

    /** True only if Kafka has forgotten the group's offsets, as it does after a long stop, and gives old records again. */
    boolean hasTaken(long offset) {
        return offset < position;
    }

    void advanceTo(long offset, long storedAt) {
        arrival.note(storedAt);
        position = offset;
    }

    void add(byte[] cell, int times) {
        int shard = shardOf.computeIfAbsent(Cells.area(cell), sharding::shardOf);
        Changes changes = fresh[shard];
        if (changes == null) {
            changes = new Changes(Objects.requireNonNullElse(waiting.get(Integer.toString(shard)), Changes.NONE));
            fresh[shard] = changes;
        }
        changes.add(cell, times);
    }

    /** Leaves nothing in memory, since a commit may come next. */
    void save() {
        waiting.put(POSITION, ByteBuffer.allocate(Long.BYTES).putLong(position).array());
        for (int shard = 0; shard < fresh.length; shard++) {
            Changes changes = fresh[shard];
            if (changes != null) {
                holdOrSend(Integer.toString(shard), changes.bytes());
            }
        }
        Arrays.fill(fresh, null);
    }

    private void holdOrSend(String shard, byte[] changes) {
        if (holdUntil > 0 && changes.length < FULL_BYTES) {
            waiting.put(shard, changes);
        } else {
            holdUntil = 0;
            send(shard, changes);
        }
    }

    /** Sends all that is waiting, unless it is held. A new barrier goes to every shard, behind the changes that it covers. */
    void flush(LatestBarrier latest, long now) {
        boolean announce = latest.number() > barrier;
        boolean held = now < holdUntil && (!announce || (latest.continuesHold() && latest.number() == barrier + 1));
        barrier = Math.max(barrier, latest.number());
        for (int number = 0; number < sharding.shards(); number++) {
            String shard = Integer.toString(number);
            byte[] changes = waiting.get(shard);
            if (held && announce) {
                forward(shard, Changes.NONE, heldAt);
            } else if (!held && (changes != null || announce)) {
                send(shard, Objects.requireNonNullElse(changes, Changes.NONE));
            }
        }
        if (!held) {
            holdUntil = announce ? latest.holdUntil() : 0;
            heldAt = position;
            arrival.clear();
        }
    }

    private void send(String shard, byte[] changes) {
        forward(shard, changes, position);
        if (waiting.get(shard) != null) {
            waiting.delete(shard);
        }
    }

    private void forward(String shard, byte[] changes, long through) {
        Deltas deltas = new Deltas(context.taskId().partition(), ByteBuffer.wrap(changes), barrier, through);
        context.forward(new Record<>(shard, deltas, context.currentSystemTimeMs(), arrival.headers()));
    }
}
