package io.vitalstream.estimator;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.period.Period;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.Ticker;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Undecodable;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jboss.logging.Logger;

/** Keeps the latest counts of its periods, and at each tick re-fits one that has changed. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init before anything else.
final class Estimator implements Processor<String, byte[], String, SpecificRecord> {
    private static final Logger LOG = Logger.getLogger(Estimator.class);

    /** A national fit can take seconds. No other is begun after this long, so that a commit makes it visible first. */
    private static final Duration FITTING_PER_TICK = Duration.ofMillis(100);

    private final Publishing publishing;
    private final ReferenceSource reference;
    private final Today today;

    /** In the order of their turns. */
    private final Map<String, PeriodFit> periods = new LinkedHashMap<>();

    private ProcessorContext<String, SpecificRecord> context;
    private KeyValueStore<String, byte[]> counts;
    private Ticker ticker;

    Estimator(Publishing publishing, ReferenceSource reference, Today today) {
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
        try (KeyValueIterator<String, byte[]> stored = counts.all()) {
            stored.forEachRemaining(entry -> period(Keys.periodOf(entry.key)));
        }
        ticker = new Ticker(context, this::tick);
    }

    @Override
    public void process(Record<String, byte[]> record) {
        ticker.wake();
        try {
            if (record.key() == null) {
                throw new Undecodable("it has no key");
            }
            PeriodCounts.check(record.key(), record.value());
            period(Keys.periodOf(record.key())).accept(record.key(), record.value(), record.headers());
        } catch (Undecodable | InvalidField e) {
            LOG.errorf(
                    "Passed over offset %d of the counts: %s",
                    context.recordMetadata().orElseThrow().offset(), e.getMessage());
        }
    }

    private PeriodFit period(String id) {
        return periods.computeIfAbsent(id, unused -> {
            Outlet outlet = (topic, key, message) -> context.forward(
                    new Record<>(key, message, context.currentSystemTimeMs()), EstimatorTopology.sinkOf(topic));
            return new PeriodFit(
                    Period.of(id),
                    new PeriodCounts(id, counts),
                    new Publications(id, context.getStateStore(Publications.STORE), outlet, publishing.tolerance()),
                    publishing.sweep());
        });
    }

    /** Returns true if work is left. */
    private boolean tick(long now) {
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
        return periods.values().stream().anyMatch(period -> period.isBehind(reference.current(), day, now));
    }
}
