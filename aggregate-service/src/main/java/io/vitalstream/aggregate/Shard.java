package io.vitalstream.aggregate;

import io.vitalstream.avro.Deltas;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.platform.Pace;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.Arrival;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.Ticker;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Cells;
import io.vitalstream.schemas.Messages;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jboss.logging.Logger;

/** Keeps the tallies of its share of the codes, and publishes their counts at each tick. */
@SuppressWarnings("NullAway.Init") // Kafka Streams calls init before anything else.
final class Shard implements Processor<String, SpecificRecord, String, SpecificRecord> {
    private static final Logger LOG = Logger.getLogger(Shard.class);

    /** Adding up a whole period is spread over ticks, so that no transaction stays open for long. */
    private static final Duration RECOUNT_PER_TICK = Duration.ofMillis(200);

    private static final Duration PREPARING_PER_TICK = Duration.ofMillis(20);

    /** More changes than a live feed brings between two ticks. Past it, publishing makes way for counting. */
    private static final int BULK = 200;

    private final Sharding sharding;
    private final ReferenceSource reference;
    private final Today today;
    private final Map<String, PeriodBook> books = new LinkedHashMap<>();
    private final Arrival arrival = new Arrival();
    private final Pace pace = new Pace(20);
    private ProcessorContext<String, SpecificRecord> context;
    private Tallies tallies;
    private ShardNotes notes;
    private DayBook days;
    private Set<AreaCode> areas;
    private Ticker ticker;

    /** Since the counts were last published. */
    private long changes;

    /** The barrier for which the reference data was last read to its end; empty before the first reading. */
    private OptionalLong passed = OptionalLong.empty();

    Shard(Sharding sharding, ReferenceSource reference, Today today) {
        this.sharding = sharding;
        this.reference = reference;
        this.today = today;
    }

    @Override
    public void init(ProcessorContext<String, SpecificRecord> context) {
        this.context = context;
        tallies = new Tallies(context.getStateStore(Tallies.STORE), context.getStateStore(Tallies.JOURNAL));
        notes = new ShardNotes(context.getStateStore(ShardNotes.STORE));
        areas = new HashSet<>(notes.areas());
        days = new DayBook(notes, tallies);
        // A task that is revived after a failed transaction keeps this object, so nothing may be carried over.
        books.clear();
        passed = OptionalLong.empty();
        notes.plans()
                .forEach(plan -> books.put(plan.getPeriod(), new PeriodBook(plan.getPeriod(), plan, notes, tallies)));
        ticker = new Ticker(context, this::tick);
    }

    @Override
    public void process(Record<String, SpecificRecord> record) {
        ticker.wake();
        long offset = context.recordMetadata().orElseThrow().offset();
        if (!notes.advanceTo(offset)) {
            return;
        }
        arrival.note(record.headers());
        Deltas deltas = (Deltas) record.value();
        tallies.add(offset, Messages.bytes(deltas.getChanges()), (where, cell, times) -> {
            changes++;
            Event event = Cells.read(cell);
            if (areas.add(event.area())) {
                notes.addArea(event.area());
            }
            for (PeriodBook book : books.values()) {
                book.add(event, times);
            }
            days.add(where, event, context.currentSystemTimeMs());
        });
        notes.received(deltas);
    }

    /** Returns true if work may be left. */
    private boolean tick(long now) {
        long barrier = IntStream.range(0, sharding.ledgers())
                .mapToLong(notes::barrier)
                .min()
                .orElseThrow();
        if (barrier < 0) {
            // What was stored before the first barrier is being replayed, and a part of it would give wrong figures.
            return false;
        }
        boolean urgent = !passed.equals(OptionalLong.of(barrier));
        if (!urgent && changes > BULK && !pace.isDue(now)) {
            return true;
        }
        try {
            followPlans(urgent ? reference.fresh() : reference.current());
        } catch (Unavailable e) {
            LOG.warnf("Counts wait for the reference data: %s", e.getMessage());
            return true;
        }
        passed = OptionalLong.of(barrier);

        long start = System.nanoTime();
        List<Long> through =
                IntStream.range(0, sharding.ledgers()).mapToObj(notes::through).toList();
        boolean finished = true;
        for (PeriodBook book : books.values()) {
            finished &= book.publish(
                    context.taskId().partition(),
                    barrier,
                    through,
                    now,
                    () -> System.nanoTime() - start < RECOUNT_PER_TICK.toNanos(),
                    (key, message) -> context.forward(new Record<>(key, message, now, arrival.headers())));
        }
        if (finished) {
            arrival.clear();
            changes = 0;
        }
        pace.ran(now, finished ? start : System.nanoTime());
        long daysStart = System.nanoTime();
        if (!finished
                || !days.publish(
                        context.taskId().partition(),
                        barrier,
                        now,
                        () -> System.nanoTime() - daysStart < RECOUNT_PER_TICK.toNanos(),
                        (key, message) -> context.forward(new Record<>(key, message, now)))) {
            return true;
        }
        for (PeriodBook book : books.values()) {
            finished &= book.prepare(
                    areas, today.get(), now, () -> System.nanoTime() - start < PREPARING_PER_TICK.toNanos());
        }
        return !finished;
    }

    private void followPlans(ReferenceData data) {
        LocalDate day = today.get();
        for (PeriodSetting setting : data.periods()) {
            books.computeIfAbsent(setting.period().id(), id -> new PeriodBook(id, null, notes, tallies))
                    .follow(data.plan(setting.period(), day), areas);
        }
    }
}
