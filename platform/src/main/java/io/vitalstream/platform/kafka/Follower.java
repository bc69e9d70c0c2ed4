package io.vitalstream.platform.kafka;

import io.quarkus.runtime.Quarkus;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.schemas.Topic;
import io.vitalstream.schemas.Undecodable;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.WakeupException;
import org.jboss.logging.Logger;

/**
 * Reads whole topics from their beginning on a thread of its own, and keeps up with them. Unlike a channel, it can
 * tell when everything written so far has been handled.
 */
public final class Follower implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Follower.class);
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final Broker broker;
    private final Map<TopicPartition, Topic> topics = new HashMap<>();
    private final BiConsumer<Topic, ConsumerRecord<byte[], byte[]>> handler;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Map<TopicPartition, Long> handled = new HashMap<>();

    private Follower(Broker broker, List<Topic> topics, BiConsumer<Topic, ConsumerRecord<byte[], byte[]>> handler) {
        this.broker = broker;
        this.handler = handler;
        topics.forEach(topic -> broker.partitions(topic).forEach(partition -> this.topics.put(partition, topic)));
        consumer = broker.newConsumer();
    }

    /** A record for which the handler throws {@link Undecodable} or {@link InvalidField} is logged and passed over. */
    public static Follower start(
            Broker broker, List<Topic> topics, BiConsumer<Topic, ConsumerRecord<byte[], byte[]>> handler) {
        Follower follower = new Follower(broker, topics, handler);
        Thread thread = new Thread(follower::run, "follow-" + Labels.of(topics.get(0)));
        thread.setDaemon(true);
        // What a stopped follower holds would go stale unseen, so the service stops with it.
        thread.setUncaughtExceptionHandler((stopped, cause) -> {
            LOG.errorf(cause, "Cannot go on reading %s", topics);
            Quarkus.asyncExit(1);
        });
        thread.start();
        return follower;
    }

    /**
     * Returns once every record that was written before this call has been handled.
     *
     * @throws Unavailable if that takes too long
     */
    public void catchUp() {
        Map<TopicPartition, Long> ends = broker.endOffsets(topics.keySet());
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        synchronized (handled) {
            while (ends.entrySet().stream().anyMatch(end -> handled.getOrDefault(end.getKey(), 0L) < end.getValue())) {
                long left = deadline - System.nanoTime();
                if (left <= 0) {
                    throw new Unavailable("the service is still reading its topics");
                }
                try {
                    TimeUnit.NANOSECONDS.timedWait(handled, left);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw new Unavailable("the service is stopping", e);
                }
            }
        }
    }

    private void run() {
        try (consumer) {
            consumer.assign(topics.keySet());
            while (true) {
                consumer.poll(Duration.ofMillis(500)).forEach(this::handle);
                notePositions();
            }
        } catch (WakeupException closed) {
            LOG.debug("Stopped following", closed);
        }
    }

    private void handle(ConsumerRecord<byte[], byte[]> record) {
        passOverFaults(
                record,
                () -> handler.accept(topics.get(new TopicPartition(record.topic(), record.partition())), record));
    }

    static void passOverFaults(ConsumerRecord<byte[], byte[]> record, Runnable handling) {
        try {
            handling.run();
        } catch (Undecodable | InvalidField e) {
            LOG.errorf(
                    "Passed over offset %d of %s-%d: %s",
                    record.offset(), record.topic(), record.partition(), e.getMessage());
        }
    }

    private void notePositions() {
        for (TopicPartition partition : topics.keySet()) {
            try {
                long position = consumer.position(partition, Duration.ZERO);
                synchronized (handled) {
                    handled.put(partition, position);
                    handled.notifyAll();
                }
            } catch (TimeoutException notKnownYet) {
                LOG.tracef("No position in %s yet", partition);
            }
        }
    }

    @Override
    public void close() {
        consumer.wakeup();
    }
}
