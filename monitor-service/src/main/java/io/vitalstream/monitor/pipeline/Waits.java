package io.vitalstream.monitor.pipeline;

import io.vitalstream.avro.Barrier;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.demography.Labels;
import io.vitalstream.monitor.published.Published;
import io.vitalstream.platform.kafka.Backlog;
import io.vitalstream.platform.kafka.Barriers;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.Unavailable;
import io.vitalstream.schemas.Keys;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;

/**
 * Follows all that was accepted through the pipeline.
 *
 * <p>Once the ledger has committed every registration that was stored at the start, a barrier is written. It travels
 * behind their changes through the shards to the estimator, which answers with an exact fit of every period. Last,
 * the life tables must have caught up with that fit's death rates.
 */
@Singleton
public final class Waits {

    private static final Duration POLL = Duration.ofMillis(100);

    private final Broker broker;
    private final Backlog backlog;
    private final Published published;
    private final ReferenceSource reference;
    private final KafkaProducer<String, byte[]> producer;

    /** How far a wait has come, and what is left of its stage: registrations, or periods. */
    record Step(Ticket ticket, long remaining) {}

    Waits(Broker broker, Backlog backlog, Published published, ReferenceSource reference) {
        this.broker = broker;
        this.backlog = backlog;
        this.published = published;
        this.reference = reference;
        producer = broker.newProducer(Map.of());
    }

    Ticket begin() {
        return new Ticket(Ticket.Stage.COUNTING, backlog.ends());
    }

    /** Goes as far as it can without waiting. */
    Step step(Ticket ticket) {
        return switch (ticket.stage()) {
            case COUNTING -> counting(ticket);
            case ESTIMATING -> estimating(ticket);
            case LIFE_TABLES -> lifeTables(ticket);
            case DONE -> new Step(ticket, 0);
        };
    }

    /** Returns once all that was accepted before this call shows. */
    public void awaitAll(Instant deadline) {
        finish(begin(), deadline);
    }

    /** Returns once a barrier's exact fit shows. */
    public void awaitAnswer(long barrier, Instant deadline) {
        finish(new Ticket(Ticket.Stage.ESTIMATING, List.of(barrier)), deadline);
    }

    /** Returns the barrier's number. */
    public long send(Barrier barrier) {
        return Barriers.send(broker, producer, barrier);
    }

    private void finish(Ticket from, Instant deadline) {
        for (Ticket ticket = step(from).ticket();
                ticket.stage() != Ticket.Stage.DONE;
                ticket = step(ticket).ticket()) {
            if (Instant.now().isAfter(deadline)) {
                throw new Unavailable("the pipeline has not caught up (stage: " + Labels.of(ticket.stage()) + ")");
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
    }

    private Step counting(Ticket ticket) {
        long uncounted = backlog.before(ticket.offsets());
        return uncounted > 0
                ? new Step(ticket, uncounted)
                : estimating(new Ticket(Ticket.Stage.ESTIMATING, List.of(send(Barriers.plain()))));
    }

    private Step estimating(Ticket ticket) {
        long barrier = ticket.offsets().get(0);
        List<String> periods = Stream.concat(
                        Stream.of(Keys.WEEKS),
                        reference.fresh().periods().stream()
                                .map(setting -> setting.period().id()))
                .toList();
        long behind = periods.stream()
                .filter(period ->
                        published.status(period).map(PeriodStatus::getBarrier).orElse(-1L) < barrier)
                .count();
        if (behind > 0) {
            return new Step(ticket, behind);
        }
        periods.forEach(published::checkFitted);
        // A transaction's partitions come to light one by one, so the status can be seen before the estimates.
        published.catchUp();
        return lifeTables(new Ticket(Ticket.Stage.LIFE_TABLES, published.lastRatesOffsets()));
    }

    private Step lifeTables(Ticket ticket) {
        if (!published.hasLifeTablesThrough(ticket.offsets())) {
            return new Step(ticket, 0);
        }
        return new Step(new Ticket(Ticket.Stage.DONE, List.of()), 0);
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ZERO);
    }
}
