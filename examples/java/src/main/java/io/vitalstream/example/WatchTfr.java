package io.vitalstream.example;

import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.schemas.MonitorSchemas;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Prints every TFR, and then each change. The arguments are Kafka's HOST:PORT and the monitor's URL. */
public final class WatchTfr {
    private WatchTfr() {}

    public static void main(String[] args) throws IOException {
        String topic = Topic.TFR.nameWith(Topic.DEFAULT_PREFIX);
        BinaryMessageDecoder<TfrEstimate> decoder = TfrEstimate.createDecoder(new MonitorSchemas(URI.create(args[1])));
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", args[0], "isolation.level", "read_committed", "auto.offset.reset", "earliest");

        try (KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(partition -> new TopicPartition(topic, partition.partition()))
                    .toList();
            consumer.assign(partitions);
            while (true) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                    System.out.println(record.key() + " "
                            + (record.value() == null ? "removed" : describe(decoder.decode(record.value()))));
                }
            }
        }
    }

    private static String describe(TfrEstimate tfr) {
        FigureRecord figure = tfr.getEstimate();
        return figure == null
                ? "withheld: " + tfr.getWithheld()
                : String.format(
                        Locale.ROOT, "%.4f (%.4f to %.4f)", figure.getValue(), figure.getLower(), figure.getUpper());
    }
}
