package io.vitalstream.aggregate;

import io.vitalstream.schemas.Topic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;

/**
 * Hands Kafka Streams each poll's registrations as one record for a partition. A commit cannot fall inside a record, so
 * the ledger writes once for thousands, and keeps nothing back between records.
 */
public final class Bundling implements ConsumerInterceptor<byte[], byte[]> {

    @Override
    public ConsumerRecords<byte[], byte[]> onConsume(ConsumerRecords<byte[], byte[]> polled) {
        Map<TopicPartition, List<ConsumerRecord<byte[], byte[]>>> handed = new LinkedHashMap<>();
        for (TopicPartition partition : polled.partitions()) {
            List<ConsumerRecord<byte[], byte[]>> records = polled.records(partition);
            boolean bundled = records.size() > 1 && partition.topic().endsWith(Topic.REGISTRATIONS.nameWith(""));
            handed.put(partition, bundled ? List.of(carrierOf(records)) : records);
        }
        return new ConsumerRecords<>(handed, polled.nextOffsets());
    }

    /** It has the first one's offset, since that is what Kafka Streams commits while it waits in the queue. */
    private static ConsumerRecord<byte[], byte[]> carrierOf(List<ConsumerRecord<byte[], byte[]>> records) {
        ConsumerRecord<byte[], byte[]> first = records.get(0);
        return new ConsumerRecord<>(
                first.topic(),
                first.partition(),
                first.offset(),
                first.timestamp(),
                first.timestampType(),
                0,
                0,
                null,
                null,
                new RecordHeaders(List.<Header>of(new Bundle(records))),
                first.leaderEpoch());
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void configure(Map<String, ?> settings) {}

    @Override
    public void close() {}
}
