package io.vitalstream.aggregate;

import io.vitalstream.platform.kafka.Backlog;
import io.vitalstream.platform.kafka.Barriers;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Topic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;

/**
 * Shards publish nothing before the first barrier, so that a replay shows no figure until it shows the right one. This
 * sends that barrier, once all that was stored at the service's start has been counted.
 */
final class FirstBarrier implements Runnable {

    private static final Logger LOG = Logger.getLogger(FirstBarrier.class);
    private static final Duration POLL = Duration.ofMillis(250);

    private final Broker broker;
    private final Backlog backlog;
    private List<Long> ends = List.of();

    FirstBarrier(Broker broker, Backlog backlog) {
        this.broker = broker;
        this.backlog = backlog;
    }

    @Override
    public void run() {
        while (!isSent()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private boolean isSent() {
        try {
            if (broker.endOffset(Topic.BARRIERS) > 0) {
                return true;
            }
            ends = ends.isEmpty() ? backlog.ends() : ends;
            if (backlog.before(ends) == 0) {
                try (KafkaProducer<String, byte[]> producer = broker.newProducer(Map.of())) {
                    Barriers.send(broker, producer, Barriers.plain());
                }
            }
        } catch (Unavailable | KafkaException e) {
            LOG.debug("Kafka is away", e);
        }
        return false;
    }
}
