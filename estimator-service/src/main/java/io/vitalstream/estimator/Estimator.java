package io.vitalstream.estimator;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.period.Period;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.Ticker;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import io.vitalstream.schemas.Undecodable;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps the latest counts of its periods, and at each tick re-fits one that has changed. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init before anything else.
final class Estimator implements Processor<String, byte[], String, SpecificRecord> {
    private static final Logger LOG = Logger.getLogger(Estimator.class);

    /** A national fit can take seconds. No other is begun after this long, so that a commit makes it visible first. */
    private static final Duration FITTING_PER_TICK = Duration.ofMillis(100);

    private final Publishing publishing;
    private final ReferenceSource reference;
    private final Today today;
    private final Executor background;
    private final Inflow inflow;

    /** In the order of their turns. */
    private final Map<String, PeriodFit> periods = new LinkedHashMap<>();

    private ProcessorContext<String, SpecificRecord> context;
    private KeyValueStore<String, byte[]> counts;
    private Ticker ticker;
    /** Only in the task whose partition has the weeks. */
    private @Nullable WatchFit watch;

    Estimator(Publishing publishing, ReferenceSource reference, Today today, Executor background, Inflow inflow) {
        this.inflow = inflow;
        this.background = background;
        this.publishing = publishing;
        this.reference = reference;
        this.today = today;
    }

    @Override
    public void init(ProcessorContext<String, SpecificRecord> context) {
        this.context = context;
        counts = context.getStateStore(PeriodCounts.STORE);
        // Every period starts out dirty, so a crash between a commit and the next tick loses nothing.
        periods.clear();
        watch = null;
        try (KeyValueIterator<String, byte[]> stored = counts.all()) {
            stored.forEachRemaining(entry -> {
                if (isOfWeeks(entry.key)) {
                    watch();
                } else {
                    period(Keys.periodOf(entry.key));
                }
            });
        }
        ticker = new Ticker(context, this::tick);
    }

    @Override
    public void process(Record<String, byte[]> record) {
        ticker.wake();
        inflow.arrived(record.timestamp(), context.currentSystemTimeMs());
        try {
            if (record.key() == null) {
                throw new Undecodable("it has no key");
            }
            if (isOfWeeks(record.key())) {
                watch().accept(record.key(), record.value(), today.get(), context.currentSystemTimeMs());
                return;
            }
            PeriodCounts.check(record.key(), record.value());
            period(Keys.periodOf(record.key())).accept(record.key(), record.value(), record.headers());
        } catch (Undecodable | InvalidField e) {
            LOG.errorf(
                    "Passed over offset %d of the counts: %s",
                    context.recordMetadata().orElseThrow().offset(), e.getMessage());
        }
    }

    private static boolean isOfWeeks(String key) {
        return key.startsWith(Keys.WEEKS + "/");
    }

    private WatchFit watch() {
        if (watch == null) {
            watch = new WatchFit(
                    new DayStore(counts),
                    publications(Keys.WEEKS),
                    alerts(Keys.WEEKS),
                    background,
                    context.currentSystemTimeMs());
        }
        return watch;
    }

    private PeriodFit period(String id) {
        return periods.computeIfAbsent(
                id,
                unused -> new PeriodFit(
                        Period.of(id), new PeriodCounts(id, counts), publications(id), alerts(id), publishing.sweep()));
    }

    private Publications publications(String scope) {
        return new Publications(scope, context.getStateStore(Publications.STORE), this::send, publishing.tolerance());
    }

    private AlertBook alerts(String scope) {
        return new AlertBook(scope, context.getStateStore(AlertBook.STORE), this::send);
    }

    private void send(Topic topic, String key, @Nullable SpecificRecord message) {
        context.forward(new Record<>(key, message, context.currentSystemTimeMs()), EstimatorTopology.sinkOf(topic));
    }

    /** Returns true if work is left. */
    private boolean tick(long now) {
        if (!inflow.allowsAFit(now)) {
            return true;
        }
        LocalDate day = today.get();
        long start = System.nanoTime();
        for (String id : List.copyOf(periods.keySet())) {
            PeriodFit period = period(id);

            if (System.nanoTime() - start < FITTING_PER_TICK.toNanos() && period.isDue(reference.current(), day, now)) {
                try {
                    period.refit(reference.fresh(), day, now);
                } catch (Unavailable e) {
                    LOG.warnf("Estimates wait for the reference data: %s", e.getMessage());
                }
                periods.remove(id);
                periods.put(id, period);
            }
        }
        boolean left = tickWatch(day, now);
        for (PeriodFit period : periods.values()) {
            left |= period.catchUp(now);
        }
        return left || periods.values().stream().anyMatch(period -> period.isBehind(reference.current(), day, now));
    }

    private boolean tickWatch(LocalDate day, long now) {
        try {
            return watch != null && watch.tick(reference, day, now);
        } catch (Unavailable e) {
            LOG.warnf("The early warning waits for the reference data: %s", e.getMessage());
            return true;
        }
    }
}
