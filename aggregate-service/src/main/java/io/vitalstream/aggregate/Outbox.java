package io.vitalstream.aggregate;

import io.vitalstream.avro.Deltas;
import io.vitalstream.platform.kafka.Arrival;
import io.vitalstream.schemas.Cells;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * Gathers a ledger's changes into one record for each shard and tick. They wait in a store, not a field: a commit can
 * fall between two ticks, and what is in a field at a commit is lost in a crash.
 *
 * <p>A barrier can ask for a hold. Changes then go on gathering, and every shard stays at the offset that the barrier
 * found. A hold may break at any time; whoever asked for it sees that from the offsets.
 */
final class Outbox {

    /** From a shard's number to its waiting {@link Changes}; and the position. */
    static final String STORE = "outbox-v1";

    /** The offset after the last record that the ledger has taken. */
    private static final String POSITION = "position";

    /** Each addition copies what is waiting, so a busy shard's changes go before the tick. */
    private static final int FULL_BYTES = 4096;

    private static final int FULL_BYTES_IN_A_HOLD = 128 * 1024;

    private final ProcessorContext<String, SpecificRecord> context;
    private final Sharding sharding;
    private final KeyValueStore<String, byte[]> waiting;
    private final Arrival arrival = new Arrival();
    private long barrier = -1;
    private long holdUntil;
    private long heldAt;
    private long position;

    Outbox(ProcessorContext<String, SpecificRecord> context, Sharding sharding) {
        this.context = context;
        this.sharding = sharding;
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
        waiting.put(POSITION, ByteBuffer.allocate(Long.BYTES).putLong(offset).array());
    }

    void add(byte[] cell, int times) {
        String shard = Integer.toString(sharding.shardOf(Cells.area(cell)));
        byte[] changes = Changes.append(Objects.requireNonNullElse(waiting.get(shard), Changes.NONE), cell, times);
        if (changes.length < (holdUntil > 0 ? FULL_BYTES_IN_A_HOLD : FULL_BYTES)) {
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
        forward(shard, Changes.combine(changes), position);
        waiting.delete(shard);
    }

    private void forward(String shard, byte[] changes, long through) {
        Deltas deltas = new Deltas(context.taskId().partition(), ByteBuffer.wrap(changes), barrier, through);
        context.forward(new Record<>(shard, deltas, context.currentSystemTimeMs(), arrival.headers()));
    }
}
