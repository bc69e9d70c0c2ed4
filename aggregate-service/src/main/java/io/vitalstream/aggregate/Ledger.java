package io.vitalstream.aggregate;

import io.vitalstream.demography.registration.Registration;
import io.vitalstream.platform.kafka.Ticker;
import io.vitalstream.schemas.Keys;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * Counts each id once. It keeps every id's highest revision and that revision's cell for ever, a void's too, so the
 * order of arrival does not matter.
 */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init before anything else.
final class Ledger implements Processor<byte[], byte[], String, SpecificRecord> {
    /** From an id to its revision (4 bytes), followed by its cell unless it is void. */
    static final String STORE = "ledger-v1";

    private final Sharding sharding;
    private final Admission admission;
    private final LongSupplier barrier;
    private ProcessorContext<String, SpecificRecord> context;
    private KeyValueStore<byte[], byte[]> entries;
    private Outbox outbox;
    private Ticker ticker;

    Ledger(Sharding sharding, Admission admission, LongSupplier barrier) {
        this.sharding = sharding;
        this.admission = admission;
        this.barrier = barrier;
    }

    @Override
    public void init(ProcessorContext<String, SpecificRecord> context) {
        this.context = context;
        entries = context.getStateStore(STORE);
        outbox = new Outbox(context, sharding);
        ticker = new Ticker(context, now -> {
            outbox.flush(barrier.getAsLong());
            return false;
        });
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        ticker.wake();
        RecordMetadata source = context.recordMetadata().orElseThrow();
        try {
            enter(record.key(), admission.admit(record.key(), record.value(), source.partition(), record.timestamp()));
        } catch (NotCounted refused) {
            context.forward(new Record<>(
                    Keys.of(Integer.toString(source.partition()), Long.toString(source.offset())),
                    refused.letter(source, record.key(), record.value()),
                    context.currentSystemTimeMs()));
        }
    }

    private void enter(byte[] id, Registration registration) throws NotCounted {
        byte[] cell = registration.event().map(Cells::write).orElseGet(() -> new byte[0]);
        byte[] standing = entries.get(id);
        if (standing != null) {
            int revision = ByteBuffer.wrap(standing).getInt();
            byte[] counted = Arrays.copyOfRange(standing, Integer.BYTES, standing.length);
            if (registration.revision() == revision && !Arrays.equals(cell, counted)) {
                throw new NotCounted(
                        NotCounted.Fault.CONFLICT,
                        "revision " + revision + " of this id was received before with other content, and stands; a"
                                + " correction or a void needs a higher revision");
            }
            if (registration.revision() <= revision) {
                return;
            }
            if (counted.length > 0) {
                outbox.add(counted, -1);
            }
        }
        if (cell.length > 0) {
            outbox.add(cell, 1);
        }
        entries.put(
                id,
                ByteBuffer.allocate(Integer.BYTES + cell.length)
                        .putInt(registration.revision())
                        .put(cell)
                        .array());
    }
}
