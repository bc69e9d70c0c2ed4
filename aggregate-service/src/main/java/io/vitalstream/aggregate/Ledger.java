package io.vitalstream.aggregate;

import io.vitalstream.demography.registration.Registration;
import io.vitalstream.platform.kafka.Ticker;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.LedgerEntry;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;

/**
 * Counts each id once. It keeps every id's highest revision and that revision's cell for ever, a void's too, so the
 * order of arrival does not matter.
 */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init before anything else.
final class Ledger implements Processor<byte[], byte[], String, SpecificRecord> {
    private final Sharding sharding;
    private final Admission admission;
    private final Supplier<LatestBarrier> barrier;
    private ProcessorContext<String, SpecificRecord> context;
    private Pages entries;
    private Outbox outbox;
    private Ticker ticker;

    /** In the present bundle. A metric is too slow to be told of each. */
    private int counted;

    Ledger(Sharding sharding, Admission admission, Supplier<LatestBarrier> barrier) {
        this.sharding = sharding;
        this.admission = admission;
        this.barrier = barrier;
    }

    @Override
    public void init(ProcessorContext<String, SpecificRecord> context) {
        this.context = context;
        entries = new Pages(context.getStateStore(Pages.STORE), Pages.Hash.random());
        outbox = new Outbox(context, sharding);
        ticker = new Ticker(context, now -> {
            outbox.flush(barrier.get(), now);
            return false;
        });
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        ticker.wake();
        for (ConsumerRecord<byte[], byte[]> each :
                Bundle.unpack(record, context.recordMetadata().orElseThrow())) {
            if (!outbox.hasTaken(each.offset())) {
                outbox.advanceTo(each.offset() + 1, each.timestamp());
                take(each);
            }
        }
        entries.save();
        outbox.save();
        LedgerMetrics.COUNTED.increment(counted);
        counted = 0;
    }

    private void take(ConsumerRecord<byte[], byte[]> record) {
        try {
            enter(record.key(), admission.admit(record.key(), record.value(), record.partition(), record.timestamp()));
        } catch (NotCounted refused) {
            LedgerMetrics.DEAD.increment();
            context.forward(new Record<>(
                    Keys.of(Integer.toString(record.partition()), Long.toString(record.offset())),
                    refused.letter(record),
                    context.currentSystemTimeMs()));
        }
    }

    private void enter(byte[] id, Registration registration) throws NotCounted {
        byte[] arriving = LedgerEntry.of(registration);
        byte[] standing = entries.get(id);
        LedgerEntry.Verdict verdict = LedgerEntry.judge(arriving, standing);
        if (verdict == LedgerEntry.Verdict.CONFLICTS) {
            throw new NotCounted(NotCounted.Fault.CONFLICT, LedgerEntry.conflict(arriving));
        }
        if (verdict == LedgerEntry.Verdict.STANDS) {
            Optional.ofNullable(standing).flatMap(LedgerEntry::cell).ifPresent(cell -> outbox.add(cell, -1));
            LedgerEntry.cell(arriving).ifPresent(cell -> outbox.add(cell, 1));
            entries.put(id, arriving);
            counted++;
        } else {
            LedgerMetrics.REPEATED.increment();
        }
    }
}
