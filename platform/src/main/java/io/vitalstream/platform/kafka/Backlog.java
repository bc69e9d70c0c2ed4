package io.vitalstream.platform.kafka;

import io.vitalstream.schemas.Topic;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/** How far the aggregator is behind the registrations. */
@Singleton
public final class Backlog {
    private final Broker broker;
    private final List<TopicPartition> partitions;

    Backlog(Broker broker) {
        this.broker = broker;
        partitions = broker.partitions(Topic.REGISTRATIONS);
    }

    /** The end of each partition now. */
    public List<Long> ends() {
        Map<TopicPartition, Long> ends = broker.endOffsets(partitions);
        return partitions.stream()
                .map(partition -> ends.getOrDefault(partition, 0L))
                .toList();
    }

    /** The records before these ends that the ledger has not committed. */
    public long before(List<Long> ends) {
        Map<TopicPartition, Long> committed = broker.committedOffsets("aggregate");
        return partitions.stream()
                .mapToLong(partition ->
                        Math.max(0, ends.get(partition.partition()) - committed.getOrDefault(partition, 0L)))
                .sum();
    }
}
