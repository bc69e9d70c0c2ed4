package io.vitalstream.ingest;

import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Topic;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.Metadata;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/** Writes to the two topics that are the truth. */
@Singleton
final class Publisher {
    static final String CHANNEL = "truth";

    /** The most records that one request has on their way. */
    private static final int WINDOW = 4096;

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Emitter<byte[]> emitter;
    private final Broker broker;

    /** Bounds the emitter's buffer. A request that has given up leaves its records there until Kafka fails them. */
    private final Semaphore room = new Semaphore(8 * WINDOW, true);

    Publisher(
            @Channel(CHANNEL) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> emitter,
            Broker broker) {
        this.emitter = emitter;
        this.broker = broker;
    }

    Batch to(Topic topic) {
        return new Batch(broker.name(topic));
    }

    /** One request's records. Both methods throw {@link Unavailable} once any record has failed. */
    final class Batch {
        private final String topic;
        private final Semaphore window = new Semaphore(WINDOW);
        private volatile @Nullable Throwable failure;

        private Batch(String topic) {
            this.topic = topic;
        }

        /** Blocks while the window is full, which slows the sender down to Kafka's pace. */
        void send(String key, byte[] value) {
            checkStored();
            acquire(window, 1);
            acquire(room, 1);
            emitter.send(Message.of(
                    value,
                    Metadata.of(OutgoingKafkaRecordMetadata.<String>builder()
                            .withTopic(topic)
                            .withKey(key)
                            .build()),
                    this::answered,
                    cause -> {
                        failure = cause;
                        return answered();
                    }));
        }

        /** Returns once Kafka has acknowledged every record. */
        void awaitStored() {
            acquire(window, WINDOW);
            window.release(WINDOW);
            checkStored();
        }

        private CompletableFuture<Void> answered() {
            room.release();
            window.release();
            return CompletableFuture.completedFuture(null);
        }

        private void acquire(Semaphore limit, int permits) {
            try {
                if (!limit.tryAcquire(permits, PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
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
