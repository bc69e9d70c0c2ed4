package io.vitalstream.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Startup;
import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.LifeTableEstimate;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.PriorsEstimate;
import io.vitalstream.avro.Provenance;
import io.vitalstream.avro.RatesEstimate;
import io.vitalstream.avro.SmrEstimate;
import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.Follower;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jpountz.lz4.LZ4CompressorWithLength;
import net.jpountz.lz4.LZ4DecompressorWithLength;
import net.jpountz.lz4.LZ4Factory;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;

/** The latest record under each key of the published topics, kept as its bytes, compressed. */
@Startup
@Singleton
final class Published {
    private static final LZ4CompressorWithLength PACKER =
            new LZ4CompressorWithLength(LZ4Factory.fastestInstance().fastCompressor());
    private static final LZ4DecompressorWithLength UNPACKER =
            new LZ4DecompressorWithLength(LZ4Factory.fastestInstance().safeDecompressor());
    private static final Duration BURST_GAP = Duration.ofMillis(500);
    private static final Duration LIFE_TABLE_PATIENCE = Duration.ofSeconds(30);
    private static final Map<Topic, Class<? extends SpecificRecord>> TYPES = Map.of(
            Topic.TFR, TfrEstimate.class,
            Topic.SMR, SmrEstimate.class,
            Topic.DEATH_RATES, DeathRatesEstimate.class,
            Topic.RATES, RatesEstimate.class,
            Topic.PRIORS, PriorsEstimate.class,
            Topic.LIFE_TABLES, LifeTableEstimate.class,
            Topic.PERIODS, PeriodStatus.class);

    private final Map<Topic, ConcurrentNavigableMap<String, byte[]>> latest = new ConcurrentHashMap<>();
    private final Map<Integer, Long> lastRatesOffsets = new ConcurrentHashMap<>();
    private final Map<Integer, Long> answeredOffsets = new ConcurrentHashMap<>();
    private final AtomicLong deadLetters = new AtomicLong();
    private final Follower follower;
    /** For each period, the months and population that the life tables were last seen to have caught up with. */
    private final Map<String, List<Object>> wholeAt = new ConcurrentHashMap<>();

    private volatile boolean loaded;
    private volatile long lastRecordNanos = System.nanoTime();

    Published(Broker broker) {
        follower = Follower.start(
                broker,
                Stream.concat(Stream.of(Topic.DEAD_LETTERS), TYPES.keySet().stream())
                        .toList(),
                this::take);
    }

    private void take(Topic topic, ConsumerRecord<byte[], byte[]> record) {
        if (topic == Topic.DEAD_LETTERS) {
            deadLetters.incrementAndGet();
            return;
        }
        lastRecordNanos = System.nanoTime();
        // Compacted topics take no record without a key.
        String key = new String(record.key(), UTF_8);
        if (record.value() == null) {
            records(topic).remove(key);
        } else {
            Messages.check(record.value(), requireNonNull(TYPES.get(topic)));
            records(topic).put(key, PACKER.compress(record.value()));
            if (topic == Topic.DEATH_RATES) {
                lastRatesOffsets.put(record.partition(), record.offset());
            }
        }
        Header source = record.headers().lastHeader(Keys.SOURCE_OFFSET_HEADER);
        String offset = source == null || source.value() == null ? "" : new String(source.value(), UTF_8);
        if (topic == Topic.LIFE_TABLES && offset.matches("[0-9]{1,18}")) {
            answeredOffsets.merge(record.partition(), Long.parseLong(offset), Math::max);
        }
    }

    /** Returns once all that was published before this call is here. */
    void catchUp() {
        follower.catchUp();
        loaded = true;
    }

    /** A monitor that has just started would otherwise serve figures that were replaced long ago. */
    void awaitLoaded() {
        if (!loaded) {
            catchUp();
        }
    }

    /**
     * Returns once a period can be served without mixing two fits. A fit arrives record by record, so one that is
     * arriving is read to its end; and after a change of months or population, the life tables must follow it.
     */
    void awaitWhole(Provenance fit) {
        List<Object> basis = List.of(fit.getFirstMonth(), fit.getYears(), fit.getPopulationDate());
        boolean changed = !basis.equals(wholeAt.get(fit.getPeriod()));
        if (changed || System.nanoTime() - lastRecordNanos < BURST_GAP.toNanos()) {
            catchUp();
        }
        List<Long> offsets = lastRatesOffsets();
        long deadline = System.nanoTime() + LIFE_TABLE_PATIENCE.toNanos();
        while (changed && !hasLifeTablesThrough(offsets)) {
            if (System.nanoTime() > deadline) {
                throw new Unavailable("the life tables of " + fit.getPeriod() + " are being made");
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        wholeAt.put(fit.getPeriod(), basis);
    }

    /** Throws if the estimator could not fit the period, since its records are then out of date. */
    void checkFitted(String period) {
        status(period).map(PeriodStatus::getFailure).ifPresent(failure -> {
            throw new Problem(500, "The estimator cannot fit " + period + " (" + failure + "); its log has the cause");
        });
    }

    /** A period's messages in order of key, among those whose key passes the test. */
    Stream<SpecificRecord> messages(Topic topic, String period, Predicate<String> key) {
        // Copied first, so that a slow client does not read the end of one fit and the start of the next.
        List<byte[]> chosen = records(topic).subMap(period + "/", period + "/\uFFFF").entrySet().stream()
                .filter(entry -> key.test(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        return chosen.stream().map(UNPACKER::decompress).map(Messages::decode);
    }

    Optional<PeriodStatus> status(String period) {
        return Optional.ofNullable(records(Topic.PERIODS).get(period))
                .map(bytes -> Messages.decode(UNPACKER.decompress(bytes), PeriodStatus.class));
    }

    long deadLetters() {
        return deadLetters.get();
    }

    /** The offset of the last death rates in each partition; -1 for one that has none. */
    List<Long> lastRatesOffsets() {
        return IntStream.range(0, Topic.DEATH_RATES.partitions())
                .mapToObj(partition -> lastRatesOffsets.getOrDefault(partition, -1L))
                .toList();
    }

    /** True if the death rates up to these offsets have their life tables, and no table has outlived its rates. */
    boolean hasLifeTablesThrough(List<Long> offsets) {
        return IntStream.range(0, offsets.size()).allMatch(p -> answeredOffsets.getOrDefault(p, -1L) >= offsets.get(p))
                && records(Topic.DEATH_RATES)
                        .keySet()
                        .containsAll(records(Topic.LIFE_TABLES).keySet());
    }

    private ConcurrentNavigableMap<String, byte[]> records(Topic topic) {
        return latest.computeIfAbsent(topic, unused -> new ConcurrentSkipListMap<>());
    }

    @PreDestroy
    void close() {
        follower.close();
    }
}
