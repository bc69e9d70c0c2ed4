package io.vitalstream.monitor.published;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.quarkus.runtime.Startup;
import io.vitalstream.avro.DeadLetter;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.Provenance;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.Follower;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Output;
import io.vitalstream.schemas.Topic;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;

/** The latest record under each key of the published topics. */
@Startup
@Singleton
public final class Published {

    /** The topics of figures, in the order that a release has them. */
    public static final List<Topic> FIGURES =
            List.of(Topic.TFR, Topic.SMR, Topic.DEATH_RATES, Topic.RATES, Topic.PRIORS, Topic.LIFE_TABLES);

    private static final Duration BURST_GAP = Duration.ofMillis(500);
    private static final Duration LIFE_TABLE_PATIENCE = Duration.ofSeconds(30);
    private static final Map<Topic, Class<? extends SpecificRecord>> TYPES =
            Arrays.stream(Output.values()).collect(Collectors.toMap(Output::topic, Output::type));

    private final Map<String, Shelf> shelves = new ConcurrentHashMap<>();
    private final Map<String, PeriodStatus> statuses = new ConcurrentHashMap<>();
    private final AtomicLong lastEstimateAt = new AtomicLong();
    private final Map<Integer, Long> lastRatesOffsets = new ConcurrentHashMap<>();
    private final Map<Integer, Long> answeredOffsets = new ConcurrentHashMap<>();
    private final AtomicLong deadLetters = new AtomicLong();
    private final Set<String> resent = new HashSet<>();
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
            DeadLetter letter =
                    Messages.decode(Objects.requireNonNullElse(record.value(), new byte[0]), DeadLetter.class);
            if (letter.getResentAt() == null) {
                deadLetters.incrementAndGet();
            } else if (resent.add(
                    Keys.of(Integer.toString(letter.getPartition()), Long.toString(letter.getOffset())))) {
                deadLetters.decrementAndGet();
            }
            return;
        }
        lastRecordNanos = System.nanoTime();
        // Compacted topics take no record without a key.
        String key = new String(record.key(), UTF_8);
        byte[] value = record.value();
        if (topic == Topic.PERIODS) {
            statuses.compute(key, (period, old) -> value == null ? null : Messages.decode(value, PeriodStatus.class));
        } else if (value == null) {
            shelf(Keys.periodOf(key)).put(topic, key, null);
        } else {
            Messages.check(value, requireNonNull(TYPES.get(topic)));
            shelf(Keys.periodOf(key)).put(topic, key, new Stored(value));
            lastEstimateAt.accumulateAndGet(record.timestamp(), Math::max);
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
    public void catchUp() {
        follower.catchUp();
        loaded = true;
    }

    /** A monitor that has just started would otherwise serve figures that were replaced long ago. */
    public void awaitLoaded() {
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
    public void checkFitted(String period) {
        status(period).map(PeriodStatus::getFailure).ifPresent(failure -> {
            throw new Problem(500, "The estimator cannot fit " + period + " (" + failure + "); its log has the cause");
        });
    }

    public Shelf shelf(String period) {
        return shelves.computeIfAbsent(period, unused -> new Shelf());
    }

    public Optional<PeriodStatus> status(String period) {
        return Optional.ofNullable(statuses.get(period));
    }

    public List<PeriodStatus> statuses() {
        return List.copyOf(statuses.values());
    }

    /** For each period, a text that changes with its figures or its totals. */
    public Map<String, String> versions() {
        Map<String, String> versions = new TreeMap<>();
        statuses.forEach((period, status) -> versions.put(
                period,
                Long.toHexString(shelf(period).version()
                        + Objects.hash(status.getFailure(), status.getFlags(), status.getUnplaced()))));
        return versions;
    }

    public Optional<Instant> lastEstimateAt() {
        return Optional.of(lastEstimateAt.get()).filter(time -> time > 0).map(Instant::ofEpochMilli);
    }

    /** Grows as life tables arrive. */
    public long lifeTablesPosition() {
        return answeredOffsets.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Those that have not been sent again. */
    public long deadLetters() {
        return deadLetters.get();
    }

    /** The offset of the last death rates in each partition; -1 for one that has none. */
    public List<Long> lastRatesOffsets() {
        return IntStream.range(0, Topic.DEATH_RATES.partitions())
                .mapToObj(partition -> lastRatesOffsets.getOrDefault(partition, -1L))
                .toList();
    }

    /** True if the death rates up to these offsets have their life tables, and no table has outlived its rates. */
    public boolean hasLifeTablesThrough(List<Long> offsets) {
        return IntStream.range(0, offsets.size()).allMatch(p -> answeredOffsets.getOrDefault(p, -1L) >= offsets.get(p))
                && shelves.values().stream()
                        .allMatch(shelf -> shelf.keys(Topic.DEATH_RATES).containsAll(shelf.keys(Topic.LIFE_TABLES)));
    }

    @PreDestroy
    void close() {
        follower.close();
    }
}
