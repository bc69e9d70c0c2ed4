package io.vitalstream.monitor;

import io.vitalstream.avro.Barrier;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.demography.Labels;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import jakarta.annotation.PreDestroy;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Follows all that was accepted through the pipeline.
 *
 * <p>Once the ledger has committed every registration that was stored at the start, a barrier is written. It travels
 * behind their changes through the shards to the estimator, which answers with an exact fit of every period. Last,
 * the life tables must have caught up with that fit's death rates.
 */
@Path("/api/v1/wait")
public final class WaitResource {
    private final Broker broker;
    private final Backlog backlog;
    private final Published published;
    private final ReferenceSource reference;
    private final KafkaProducer<String, byte[]> producer;

    /**
     * The state of a wait.
     *
     * @param remaining registrations while counting, and periods while estimating
     * @param ticket to send with the next request
     */
    public record Progress(boolean done, String stage, long remaining, String ticket) {
        private Progress(Ticket ticket, long remaining) {
            this(ticket.stage() == Ticket.Stage.DONE, Labels.of(ticket.stage()), remaining, ticket.toString());
        }
    }

    WaitResource(Broker broker, Backlog backlog, Published published, ReferenceSource reference) {
        this.broker = broker;
        this.backlog = backlog;
        this.published = published;
        this.reference = reference;
        producer = broker.newProducer();
    }

    @POST
    @Operation(
            summary = "Wait until all that was accepted shows, exactly, in every topic and in the API",
            description = "Post with no ticket, then with each answer's ticket, until the answer is done.")
    public Progress step(@QueryParam("ticket") @Nullable String text) {
        Ticket ticket = text == null ? new Ticket(Ticket.Stage.COUNTING, backlog.ends()) : Ticket.parse(text);
        return switch (ticket.stage()) {
            case COUNTING -> counting(ticket);
            case ESTIMATING -> estimating(ticket);
            case LIFE_TABLES -> lifeTables(ticket);
            case DONE -> new Progress(ticket, 0);
        };
    }

    private Progress counting(Ticket ticket) {
        long uncounted = backlog.before(ticket.offsets());
        if (uncounted > 0) {
            return new Progress(ticket, uncounted);
        }
        byte[] barrier = Messages.encode(new Barrier(Instant.now()));
        long number = Broker.await(producer.send(new ProducerRecord<>(broker.name(Topic.BARRIERS), "barrier", barrier)))
                .offset();
        return estimating(new Ticket(Ticket.Stage.ESTIMATING, List.of(number)));
    }

    private Progress estimating(Ticket ticket) {
        long barrier = ticket.offsets().get(0);
        long behind = reference.fresh().periods().stream()
                .filter(setting -> published
                                .status(setting.period().id())
                                .map(PeriodStatus::getBarrier)
                                .orElse(-1L)
                        < barrier)
                .count();
        if (behind > 0) {
            return new Progress(ticket, behind);
        }
        reference
                .current()
                .periods()
                .forEach(setting -> published.checkFitted(setting.period().id()));
        // A transaction's partitions come to light one by one, so the status can be seen before the estimates.
        published.catchUp();
        return lifeTables(new Ticket(Ticket.Stage.LIFE_TABLES, published.lastRatesOffsets()));
    }

    private Progress lifeTables(Ticket ticket) {
        return new Progress(
                published.hasLifeTablesThrough(ticket.offsets()) ? new Ticket(Ticket.Stage.DONE, List.of()) : ticket,
                0);
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ZERO);
    }
}
