package io.vitalstream.platform.kafka;

import io.vitalstream.avro.Barrier;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.time.Instant;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Writes requests for an exact fit. */
public final class Barriers {

    private Barriers() {}

    /** One that holds nothing back, and ends any hold. */
    public static Barrier plain() {
        return new Barrier(Instant.now(), null, -1L);
    }

    /** Returns the barrier's number. */
    public static long send(Broker broker, KafkaProducer<String, byte[]> producer, Barrier barrier) {
        return Broker.await(producer.send(
                        new ProducerRecord<>(broker.name(Topic.BARRIERS), "barrier", Messages.encode(barrier))))
                .offset();
    }
}
