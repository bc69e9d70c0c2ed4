package io.vitalstream.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class BundlingTest {
    private static final TopicPartition REGISTRATIONS = new TopicPartition("vitalstream.registrations", 2);
    private static final TopicPartition DELTAS = new TopicPartition("vitalstream.aggregate-deltas-v1-repartition", 2);

    private static List<ConsumerRecord<byte[], byte[]>> records(TopicPartition partition, long... offsets) {
        return Arrays.stream(offsets)
                .mapToObj(offset -> new ConsumerRecord<>(
                        partition.topic(), partition.partition(), offset, new byte[1], new byte[1]))
                .toList();
    }

    @Test
    void bundleHasItsFirstOffsetSoThatNoCommitPassesAWaitingRecord() {
        Map<TopicPartition, OffsetAndMetadata> next = Map.of(REGISTRATIONS, new OffsetAndMetadata(10));
        ConsumerRecords<byte[], byte[]> handed = new Bundling()
                .onConsume(new ConsumerRecords<>(
                        Map.of(REGISTRATIONS, records(REGISTRATIONS, 5, 6, 9), DELTAS, records(DELTAS, 1, 2)), next));

        assertThat(handed.records(REGISTRATIONS))
                .extracting(ConsumerRecord::offset)
                .containsExactly(5L);
        assertThat(handed.records(DELTAS)).extracting(ConsumerRecord::offset).containsExactly(1L, 2L);
        assertThat(handed.nextOffsets()).isEqualTo(next);
    }
}
