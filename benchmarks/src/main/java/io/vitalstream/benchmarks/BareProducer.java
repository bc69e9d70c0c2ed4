package io.vitalstream.benchmarks;

import io.vitalstream.schemas.Topic;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** The limit for ingest: it sends records that are encoded already, with ingest's settings. It takes the broker and the file. */
public final class BareProducer {

    private BareProducer() {}

    public static void main(String[] args) throws IOException {
        String topic = Rig.name(Topic.REGISTRATIONS);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(Path.of(args[1])), 1 << 16);
                KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(
                        Map.of(
                                "bootstrap.servers",
                                args[0],
                                "compression.type",
                                "lz4",
                                "linger.ms",
                                50,
                                "batch.size",
                                131_072),
                        new ByteArraySerializer(),
                        new ByteArraySerializer())) {
            for (int length = in.read(); length >= 0; length = in.read()) {
                // Whether all were stored is checked by the topic's end offsets.
                var unused =
                        producer.send(new ProducerRecord<>(topic, in.readNBytes(length), in.readNBytes(in.read())));
            }
        }
    }
}
