package io.vitalstream.benchmarks;

import io.vitalstream.schemas.Topic;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Plain {@code read_committed} consumers. */
final class Reading {

    private Reading() {}

    static KafkaConsumer<byte[], byte[]> of(String bootstrap, List<TopicPartition> partitions) {
        KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(
                Map.of(
                        "bootstrap.servers",
                        bootstrap,
                        "isolation.level",
                        "read_committed",
                        "auto.offset.reset",
                        "earliest",
                        "fetch.max.wait.ms",
                        50,
                        "max.poll.records",
                        8000),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        consumer.assign(partitions);
        return consumer;
    }

    static KafkaConsumer<byte[], byte[]> of(Rig rig, List<Topic> topics) {
        return of(
                rig.bootstrap(),
                topics.stream()
                        .flatMap(topic -> Rig.partitions(Rig.name(topic), topic.partitions()).stream())
                        .toList());
    }

    /** Goes on from where the consumer is, to the end as it is now. */
    static void toEnd(KafkaConsumer<byte[], byte[]> consumer, Consumer<ConsumerRecord<byte[], byte[]>> handler) {
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            consumer.poll(Duration.ofMillis(100)).forEach(handler);
        }
    }

    static void skipToEnd(KafkaConsumer<byte[], byte[]> consumer) {
        consumer.endOffsets(consumer.assignment()).forEach(consumer::seek);
    }
}
