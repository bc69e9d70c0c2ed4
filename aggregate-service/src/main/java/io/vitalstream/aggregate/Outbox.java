package io.vitalstream.aggregate;

import io.vitalstream.avro.Deltas;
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
 */
final class Outbox {
    /** From a shard's number to its waiting {@link Changes}. */
    static final String STORE = "outbox-v1";

    /** Each addition copies what is waiting, so a busy shard's changes go before the tick. */
    private static final int FULL_BYTES = 4096;

    private final ProcessorContext<String, SpecificRecord> context;
    private final Sharding sharding;
    private final KeyValueStore<String, byte[]> waiting;
    private long barrier = -1;

    Outbox(ProcessorContext<String, SpecificRecord> context, Sharding sharding) {
        this.context = context;
        this.sharding = sharding;
        waiting = context.getStateStore(STORE);
    }

    void add(byte[] cell, int times) {
        String shard = Integer.toString(sharding.shardOf(Cells.area(cell)));
        byte[] changes = Changes.append(Objects.requireNonNullElse(waiting.get(shard), Changes.NONE), cell, times);
        if (changes.length < FULL_BYTES) {
            waiting.put(shard, changes);
        } else {
            send(shard, changes);
        }
    }

    /** Sends all that is waiting. A new barrier goes to every shard, behind the changes that it covers. */
    void flush(long latestBarrier) {
        boolean announce = latestBarrier > barrier;
        barrier = Math.max(barrier, latestBarrier);
        for (int number = 0; number < sharding.shards(); number++) {
            String shard = Integer.toString(number);
            byte[] changes = waiting.get(shard);
            if (changes != null || announce) {
                send(shard, Objects.requireNonNullElse(changes, Changes.NONE));
            }
        }
    }

    private void send(String shard, byte[] changes) {
        Deltas deltas = new Deltas(context.taskId().partition(), ByteBuffer.wrap(Changes.combine(changes)), barrier);
        context.forward(new Record<>(shard, deltas, context.currentSystemTimeMs()));
        waiting.delete(shard);
    }
}
