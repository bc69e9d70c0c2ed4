package io.vitalstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.header.Header;

/**
 * Times each death from its acknowledgement until a subscriber has its municipality's three-year life table. The death
 * rates show how many deaths a fit had, and a table names the rates that it was made from.
 */
final class Arrivals implements AutoCloseable {
    private static final String PREFIX = Keys.of(Period.ROLLING_3Y.id(), Labels.of(Level.MUNICIPALITY), "");

    /** Deaths of these ages are in one band of the death rates, and in nothing else. */
    private static final Pattern CLOSED_BAND = Pattern.compile("[1-9][0-9]?-[0-9]+");

    private static final int OPEN_FROM = 95;

    private record Moment(long nanos, boolean timed) {}

    private record Shown(long offset, long nanos) {}

    /** What is known under one key. */
    private static final class Series {
        final List<Moment> acknowledged = new ArrayList<>();
        final NavigableMap<Long, Long> deathsByOffset = new TreeMap<>();
        final List<Shown> tables = new ArrayList<>();
        long before;

        OptionalLong shownAt(int number) {
            return tables.stream()
                    .filter(table -> deathsByOffset.getOrDefault(table.offset(), 0L) > before + number)
                    .mapToLong(Shown::nanos)
                    .findFirst();
        }
    }

    private final Map<String, Series> byKey = new HashMap<>();
    private final Thread follower;
    private volatile boolean closed;

    Arrivals(Rig rig) {
        try (KafkaConsumer<byte[], byte[]> past = Reading.of(rig, List.of(Topic.DEATH_RATES))) {
            Reading.toEnd(past, record -> seriesOf(record).ifPresent(series -> series.before = deaths(record)));
        }
        KafkaConsumer<byte[], byte[]> consumer = Reading.of(rig, List.of(Topic.DEATH_RATES, Topic.LIFE_TABLES));
        Reading.skipToEnd(consumer);
        follower = new Thread(() -> {
            try (consumer) {
                while (!closed) {
                    consumer.poll(Duration.ofMillis(100)).forEach(this::take);
                }
            }
        });
        follower.start();
    }

    synchronized void acknowledged(Event event, boolean timed) {
        if (event.detail() instanceof Detail.Death death
                && death.age() != null
                && death.age() >= 1
                && death.age() < OPEN_FROM) {
            Series series = byKey.get(PREFIX + Keys.of(event.area().text(), Labels.of(death.sex())));
            if (series != null) {
                series.acknowledged.add(new Moment(System.nanoTime(), timed));
            }
        }
    }

    synchronized boolean haveAllShown() {
        return byKey.values().stream()
                .allMatch(series -> series.acknowledged.isEmpty()
                        || series.shownAt(series.acknowledged.size() - 1).isPresent());
    }

    synchronized List<Double> millis() {
        List<Double> millis = new ArrayList<>();
        for (Series series : byKey.values()) {
            for (int number = 0; number < series.acknowledged.size(); number++) {
                Moment sent = series.acknowledged.get(number);
                if (sent.timed()) {
                    millis.add((series.shownAt(number).orElseThrow() - sent.nanos()) / 1e6);
                }
            }
        }
        return millis;
    }

    private synchronized void take(ConsumerRecord<byte[], byte[]> record) {
        seriesOf(record).ifPresent(series -> {
            Header source = record.headers().lastHeader(Keys.SOURCE_OFFSET_HEADER);
            if (source == null) {
                series.deathsByOffset.put(record.offset(), deaths(record));
            } else {
                series.tables.add(new Shown(Long.parseLong(new String(source.value(), UTF_8)), System.nanoTime()));
            }
        });
    }

    private Optional<Series> seriesOf(ConsumerRecord<byte[], byte[]> record) {
        return Optional.of(new String(record.key(), UTF_8))
                .filter(key -> key.startsWith(PREFIX))
                .map(key -> byKey.computeIfAbsent(key, unused -> new Series()));
    }

    private static long deaths(ConsumerRecord<byte[], byte[]> record) {
        return Math.round(Messages.decode(record.value(), DeathRatesEstimate.class).getByAge().stream()
                .filter(band -> CLOSED_BAND.matcher(band.getAge()).matches())
                .mapToDouble(band -> band.getRate().getEvents())
                .sum());
    }

    @Override
    public void close() {
        closed = true;
        try {
            follower.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
