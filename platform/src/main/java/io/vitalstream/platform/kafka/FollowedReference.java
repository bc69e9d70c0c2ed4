package io.vitalstream.platform.kafka;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.schemas.ReferenceLog;
import io.vitalstream.schemas.Topic;
import io.vitalstream.schemas.Undecodable;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Keeps the reference data in step with its topic. */
@Singleton
public final class FollowedReference implements ReferenceSource {
    private final ReferenceLog log = new ReferenceLog();
    private final AtomicReference<ReferenceData> data = new AtomicReference<>(ReferenceData.INITIAL);
    private final Follower follower;

    FollowedReference(Broker broker) {
        follower = Follower.start(broker, List.of(Topic.REFERENCE), (topic, record) -> apply(record, log, data));
    }

    /** The reference data as it was when the topic ended at this offset. */
    public static ReferenceData before(Broker broker, long offset) {
        ReferenceLog log = new ReferenceLog();
        AtomicReference<ReferenceData> data = new AtomicReference<>(ReferenceData.INITIAL);
        broker.read(
                Topic.REFERENCE, 0, offset, record -> Follower.passOverFaults(record, () -> apply(record, log, data)));
        return requireNonNull(data.get());
    }

    private static void apply(
            ConsumerRecord<byte[], byte[]> record, ReferenceLog log, AtomicReference<ReferenceData> data) {
        if (record.value() == null) {
            throw new Undecodable("it has no value");
        }
        log.read(record.value()).ifPresent(load -> data.updateAndGet(before -> before.with(load)));
    }

    @Override
    public ReferenceData current() {
        return requireNonNull(data.get());
    }

    @Override
    public ReferenceData fresh() {
        follower.catchUp();
        return current();
    }

    @PreDestroy
    void close() {
        follower.close();
    }
}
