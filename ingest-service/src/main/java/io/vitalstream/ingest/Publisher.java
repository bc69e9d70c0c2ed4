package io.vitalstream.ingest;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Topic;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.jspecify.annotations.Nullable;

/** Writes to the two topics that are the truth. */
@Singleton
final class Publisher {
    static final String CHANNEL = "truth";

    /** The most records that one request has on their way. */
    private static final int WINDOW = 32_768;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final KafkaClientService clients;
    private final Broker broker;

    /**
     * The channel owns the producer, with its settings and health. Records go to that producer directly, since a message
     * through the emitter costs more than reading its row.
     */
    Publisher(@Channel(CHANNEL) Emitter<byte[]> opensTheChannel, KafkaClientService clients, Broker broker) {
        this.clients = clients;
        this.broker = broker;
    }

    Batch to(Topic topic) {
        return new Batch(broker.name(topic));
    }

    /** One request's records. Both methods throw {@link Unavailable} once any record has failed. */
    final class Batch {
        private final String topic;
        private final Producer<String, byte[]> producer =
                clients.<String, byte[]>getProducer(CHANNEL).unwrap();
        private final Semaphore window = new Semaphore(WINDOW);
        private volatile @Nullable Throwable failure;

        private Batch(String topic) {
            this.topic = topic;
        }

        /** Blocks while the window is full, which slows the sender down to Kafka's pace. */
        void send(String key, byte[] value) {
            checkStored();
            acquire(1);
            try {
                var unused = producer.send(new ProducerRecord<>(topic, key, value), this::answered);
            } catch (KafkaException | IllegalStateException e) {
                throw new Unavailable("Kafka did not take a record: " + e.getMessage(), e);
            }
        }

        /** Returns once Kafka has acknowledged every record. */
        void awaitStored() {
            acquire(WINDOW);
            window.release(WINDOW);
            checkStored();
        }

        private void answered(RecordMetadata stored, @Nullable Exception cause) {
            if (cause != null) {
                failure = cause;
            }
            window.release();
        }

        private void acquire(int permits) {
            try {
                if (!window.tryAcquire(permits, PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                    throw new Unavailable("Kafka did not acknowledge within " + PATIENCE.toSeconds() + " seconds");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Unavailable("the service is stopping", e);
            }
        }

        private void checkStored() {
            Throwable cause = failure;
            if (cause != null) {
                throw new Unavailable("Kafka did not store a record: " + cause.getMessage(), cause);
            }
        }
    }
}
