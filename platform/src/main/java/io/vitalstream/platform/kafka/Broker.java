package io.vitalstream.platform.kafka;

import io.smallrye.common.annotation.Identifier;
import io.vitalstream.platform.Settings;
import io.vitalstream.schemas.Topic;
import io.vitalstream.schemas.TopicSettings;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jpountz.util.Native;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jboss.logging.Logger;

/** A service's way to Kafka, outside its channels and topology. */
@Singleton
public final class Broker {
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private final Map<String, Object> config;
    private final String prefix;
    private final Admin admin;

    Broker(@Identifier("default-kafka-broker") Map<String, Object> config, Settings settings) {
        useNativeCompression();
        this.config = config;
        this.prefix = settings.topicPrefix();
        this.admin = Admin.create(known(AdminClientConfig.configNames()));
    }

    /** Under Quarkus's class loader, LZ4 takes its slower Java code unless the library is loaded already. */
    private static void useNativeCompression() {
        try {
            Native.load();
        } catch (LinkageError | RuntimeException unsupported) {
            Logger.getLogger(Broker.class).debug("LZ4 has no native library here", unsupported);
        }
    }

    public String name(Topic topic) {
        return topic.nameWith(prefix);
    }

    public List<TopicPartition> partitions(Topic topic) {
        return IntStream.range(0, topic.partitions())
                .mapToObj(partition -> new TopicPartition(name(topic), partition))
                .toList();
    }

    /** The offset after each partition's last record, whether or not that record's transaction has ended. */
    public Map<TopicPartition, Long> endOffsets(Collection<TopicPartition> partitions) {
        Map<TopicPartition, Long> ends = new HashMap<>();
        await(admin.listOffsets(partitions.stream().collect(Collectors.toMap(p -> p, p -> OffsetSpec.latest())))
                        .all())
                .forEach((partition, info) -> ends.put(partition, info.offset()));
        return ends;
    }

    /** The end of a topic that has one partition. */
    public long endOffset(Topic topic) {
        return endOffsets(partitions(topic)).values().iterator().next();
    }

    List<String> faultsOf(List<Topic> topics) throws ExecutionException, InterruptedException, TimeoutException {
        return TopicSettings.faults(admin, prefix, topics);
    }

    /** Changes when the derived topics are made anew. */
    public String generation() {
        return await(admin.describeTopics(List.of(name(Topic.COUNTS))).allTopicNames())
                .values()
                .iterator()
                .next()
                .topicId()
                .toString();
    }

    /** When the topic's newest record was stored; empty if it has none. */
    public Optional<Instant> lastStoredAt(Topic topic) {
        return await(admin.listOffsets(partitions(topic).stream()
                                .collect(Collectors.toMap(p -> p, p -> OffsetSpec.maxTimestamp())))
                        .all())
                .values()
                .stream()
                .map(ListOffsetsResult.ListOffsetsResultInfo::timestamp)
                .filter(time -> time >= 0)
                .max(Long::compare)
                .map(Instant::ofEpochMilli);
    }

    /** Hands over the committed records between two offsets, the second excluded, of a topic that has one partition. */
    public void read(Topic topic, long from, long until, Consumer<ConsumerRecord<byte[], byte[]>> handler) {
        TopicPartition partition = partitions(topic).get(0);
        try (KafkaConsumer<byte[], byte[]> consumer = newConsumer()) {
            consumer.assign(List.of(partition));
            consumer.seek(partition, from);
            long movedAt = System.nanoTime();
            for (long position = from; position < until; ) {
                consumer.poll(Duration.ofMillis(100)).forEach(record -> {
                    if (record.offset() < until) {
                        handler.accept(record);
                    }
                });
                long reached = consumer.position(partition, PATIENCE);
                if (reached > position) {
                    position = reached;
                    movedAt = System.nanoTime();
                } else if (System.nanoTime() - movedAt > PATIENCE.toNanos()) {
                    throw new Unavailable("Kafka did not give " + partition.topic() + " past offset " + position);
                }
            }
        } catch (KafkaException e) {
            throw new Unavailable("Kafka did not give " + partition.topic() + ": " + e.getMessage(), e);
        }
    }

    /** How far a service, such as {@code aggregate}, has committed each partition that it reads. */
    public Map<TopicPartition, Long> committedOffsets(String service) {
        Map<TopicPartition, Long> committed = new HashMap<>();
        await(admin.listConsumerGroupOffsets(prefix + service).partitionsToOffsetAndMetadata())
                .forEach((partition, offset) -> committed.put(partition, offset == null ? 0 : offset.offset()));
        return committed;
    }

    /** A consumer in no group, which sees only what was committed. */
    KafkaConsumer<byte[], byte[]> newConsumer() {
        Map<String, Object> settings = known(ConsumerConfig.configNames());
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        settings.putAll(Map.of(
                ConsumerConfig.ISOLATION_LEVEL_CONFIG,
                "read_committed",
                ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
                false,
                ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
                false,
                ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                "earliest"));
        return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    public KafkaProducer<String, byte[]> newProducer(Map<String, Object> extra) {
        Map<String, Object> settings = known(ProducerConfig.configNames());
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, PATIENCE.toMillis());
        settings.putAll(extra);
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    /** Waits a bounded time for Kafka's answer. */
    public static <T> T await(Future<T> answer) {
        try {
            return answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("the service is stopping", e);
        } catch (ExecutionException e) {
            throw new Unavailable("Kafka refused a request: " + e.getMessage(), e);
        } catch (TimeoutException e) {
            throw new Unavailable("Kafka did not answer within " + PATIENCE.toSeconds() + " seconds", e);
        }
    }

    private Map<String, Object> known(Set<String> names) {
        Map<String, Object> settings = new HashMap<>(config);
        settings.keySet().retainAll(names);
        return settings;
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}
