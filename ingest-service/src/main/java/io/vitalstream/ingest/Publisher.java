package io.vitalstream.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Topic;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.Callback;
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
    private final ExecutorService workers;

    /**
     * The channel owns the producer, with its settings and health. Records go to that producer directly, since a message
     * through the emitter costs more than reading its row.
     */
    Publisher(
            @Channel(CHANNEL) Emitter<byte[]> opensTheChannel,
            KafkaClientService clients,
            Broker broker,
            ExecutorService workers) {
        this.workers = workers;
        this.clients = clients;
        this.broker = broker;
    }

    Batch to(Topic topic) {
        return new Batch(broker.name(topic));
    }

    /** One request's records. Both methods throw {@link Unavailable} once any record has failed. */
    final class Batch {
        private final String topic;
        private final Producer<byte[], byte[]> producer =
                clients.<byte[], byte[]>getProducer(CHANNEL).unwrap();
        private final Semaphore window = new Semaphore(WINDOW);
        private final Relay relay = new Relay(workers, this::produce);
        private final Callback callback = this::answered;
        private volatile @Nullable Throwable failure;
        private long sent;

        private Batch(String topic) {
            this.topic = topic;
        }

        /** Blocks while the window is full, which slows the sender down to Kafka's pace. */
        void send(String key, byte[] value) {
            relay.add(key.getBytes(UTF_8), value);
            sent++;
        }

        private void produce(byte[] key, byte[] value) {
            checkStored();
            acquire(1);
            try {
                var unused = producer.send(new ProducerRecord<>(topic, key, value), callback);
            } catch (KafkaException | IllegalStateException e) {
                throw new Unavailable("Kafka did not take a record: " + e.getMessage(), e);
            }
        }

        /** Waits until Kafka has acknowledged every record, and returns how many those are. */
        long awaitStored() {
            relay.finish();
            try {
                // Otherwise the last records would linger for company, which only a file's earlier ones should.
                producer.flush();
            } catch (KafkaException e) {
                throw new Unavailable("the service is stopping", e);
            }
            acquire(WINDOW);
            window.release(WINDOW);
            checkStored();
            return sent;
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
