package io.vitalstream.benchmarks;

import io.vitalstream.schemas.Output;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.record.FileRecords;
import org.apache.kafka.common.record.RecordBatch;

/** The bytes that the published topics gain, from the broker's files. Their size would not do, since they are compacted. */
final class Published implements AutoCloseable {
    private final Rig rig;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private Map<TopicPartition, Long> marks;

    Published(Rig rig) {
        this.rig = rig;
        consumer = Reading.of(
                rig, Arrays.stream(Output.values()).map(Output::topic).toList());
        marks = consumer.endOffsets(consumer.assignment());
    }

    /** Since the last call. */
    Map<Output, Long> since() throws IOException {
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        Map<Output, Long> bytes = new EnumMap<>(Output.class);
        for (Output output : Output.values()) {
            for (TopicPartition partition :
                    Rig.partitions(Rig.name(output.topic()), output.topic().partitions())) {
                bytes.merge(
                        output,
                        between(partition, marks.getOrDefault(partition, 0L), ends.getOrDefault(partition, 0L)),
                        Long::sum);
            }
        }
        marks = ends;
        return bytes;
    }

    private long between(TopicPartition partition, long from, long until) throws IOException {
        long bytes = 0;
        try (DirectoryStream<Path> segments =
                Files.newDirectoryStream(rig.folder().kafka().resolve(partition.toString()), "*.log")) {
            for (Path segment : segments) {
                FileRecords records = FileRecords.open(segment.toFile(), false);
                for (RecordBatch batch : records.batches()) {
                    bytes += batch.baseOffset() >= from && batch.baseOffset() < until ? batch.sizeInBytes() : 0;
                }
                records.closeHandlers();
            }
        }
        return bytes;
    }

    @Override
    public void close() {
        consumer.close();
    }
}
