package io.vitalstream.cli.client;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import io.vitalstream.cli.cluster.KafkaAccess;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Output;
import io.vitalstream.schemas.Undecodable;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Reads a published topic in no group, and writes each committed record whose key passes the filter as a line of JSON. */
public record Subscription(Output output, String prefix, Predicate<String> filter, Writer out) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    public void follow(KafkaAccess kafka, boolean fromBeginning, boolean exitAtEnd) throws IOException {
        String topic = output.topic().nameWith(prefix);
        try (KafkaConsumer<String, byte[]> consumer = kafka.open(settings -> {
            settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
            settings.putAll(Map.of(
                    ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed",
                    ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest",
                    ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false));
            return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
        })) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic, PATIENCE).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                throw new Failure(kafka + " has no topic " + topic + ". Is VITALSTREAM_TOPIC_PREFIX right?");
            }
            consumer.assign(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions, PATIENCE);
            if (!fromBeginning) {
                ends.forEach(consumer::seek);
            }
            Console.say("Reading " + topic);
            while (!exitAtEnd
                    || ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(250))) {
                    if (filter.test(record.key())) {
                        out.write(line(record) + "\n");
                    }
                }
                out.flush();
            }
        } catch (KafkaException e) {
            throw new Failure(kafka + " does not give " + topic + ": " + Failure.describe(e), e);
        }
    }

    private ObjectNode line(ConsumerRecord<String, byte[]> record) throws IOException {
        ObjectNode line = JSON.createObjectNode()
                .put("key", record.key())
                .put("partition", record.partition())
                .put("offset", record.offset());
        try {
            // A generated record prints as plain JSON, without the wrappers that Avro's own encoding gives a union.
            return line.set(
                    "value",
                    record.value() == null
                            ? null
                            : JSON.readTree(Messages.decode(record.value(), output.type())
                                    .toString()));
        } catch (Undecodable e) {
            throw new Failure(
                    "offset " + record.offset() + " of " + record.topic() + "-" + record.partition() + ": "
                            + e.getMessage(),
                    e);
        }
    }
}
