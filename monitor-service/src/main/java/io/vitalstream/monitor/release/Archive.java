package io.vitalstream.monitor.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.avro.FrozenRecord;
import io.vitalstream.avro.ReleaseChunk;
import io.vitalstream.avro.ReleaseRecord;
import io.vitalstream.monitor.published.Edition;
import io.vitalstream.monitor.published.Published;
import io.vitalstream.monitor.published.Shelf;
import io.vitalstream.monitor.published.Stored;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.FollowedReference;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** Keeps releases in Kafka. The figures go first, in chunks, so a release exists only once all of it is stored. */
@Singleton
final class Archive {

    private static final int CHUNK_BYTES = 400 * 1024;

    private final Broker broker;

    Archive(Broker broker) {
        this.broker = broker;
    }

    /** Fills in where the figures are, and their digest. */
    ReleaseRecord write(ReleaseRecord.Builder release, Shelf shelf) {
        String id = UUID.randomUUID().toString();
        MessageDigest digest = sha256();
        List<Future<RecordMetadata>> sent = new ArrayList<>();
        KafkaProducer<String, byte[]> producer = broker.newProducer(Map.of(
                ProducerConfig.COMPRESSION_TYPE_CONFIG, "gzip", ProducerConfig.COMPRESSION_GZIP_LEVEL_CONFIG, 1));
        try {
            List<FrozenRecord> chunk = new ArrayList<>();
            Runnable send = () -> {
                sent.add(producer.send(new ProducerRecord<>(
                        broker.name(Topic.RELEASE_FIGURES), id, Messages.encode(new ReleaseChunk(id, chunk)))));
                chunk.clear();
            };
            int size = 0;
            for (Topic topic : Published.FIGURES) {
                for (Map.Entry<String, Stored> entry :
                        shelf.select(topic, key -> true).entrySet()) {
                    FrozenRecord record = new FrozenRecord(
                            topic.nameWith(""),
                            entry.getKey(),
                            ByteBuffer.wrap(entry.getValue().bytes()));
                    if (size > CHUNK_BYTES) {
                        send.run();
                        size = 0;
                    }
                    chunk.add(record);
                    size += add(digest, record);
                }
            }
            send.run();
            List<Long> offsets =
                    sent.stream().map(answer -> Broker.await(answer).offset()).toList();
            ReleaseRecord whole = release.setId(id)
                    .setFirstChunk(offsets.get(0))
                    .setLastChunk(offsets.get(offsets.size() - 1))
                    .setSha256(HexFormat.of().formatHex(digest.digest()))
                    .build();
            Broker.await(producer.send(
                    new ProducerRecord<>(broker.name(Topic.RELEASES), whole.getName(), Messages.encode(whole))));
            return whole;
        } finally {
            producer.close(Duration.ZERO);
        }
    }

    Edition read(ReleaseRecord release) {
        Map<String, Topic> topics =
                Published.FIGURES.stream().collect(Collectors.toMap(topic -> topic.nameWith(""), topic -> topic));
        Shelf shelf = new Shelf();
        MessageDigest digest = sha256();
        byte[] id = release.getId().getBytes(UTF_8);
        broker.read(Topic.RELEASE_FIGURES, release.getFirstChunk(), release.getLastChunk() + 1, chunk -> {
            if (Arrays.equals(chunk.key(), id) && chunk.value() != null) {
                for (FrozenRecord record :
                        Messages.decode(chunk.value(), ReleaseChunk.class).getRecords()) {
                    add(digest, record);
                    Optional.ofNullable(topics.get(record.getTopic()))
                            .ifPresent(topic ->
                                    shelf.put(topic, record.getKey(), new Stored(Messages.bytes(record.getValue()))));
                }
            }
        });
        if (!HexFormat.of().formatHex(digest.digest()).equals(release.getSha256())) {
            throw new Problem(
                    500,
                    "The stored figures of release " + release.getName()
                            + " are not those that were frozen, so none is served. Restore "
                            + broker.name(Topic.RELEASE_FIGURES) + " from a backup");
        }
        return new Edition(
                release.getStatus().getProvenance(),
                shelf,
                FollowedReference.before(broker, release.getReferenceOffset()),
                Optional.of(release.getName()));
    }

    /** Returns the record's size. */
    private static int add(MessageDigest digest, FrozenRecord record) {
        int size = 0;
        for (byte[] part : List.of(
                record.getTopic().getBytes(UTF_8),
                record.getKey().getBytes(UTF_8),
                Messages.bytes(record.getValue()))) {
            digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
            digest.update(part);
            size += part.length;
        }
        return size;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
