package io.vitalstream.monitor;

import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.reference.Described;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.ReferenceSource;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1")
public final class StatusResource {
    private final Published published;
    private final ReferenceSource reference;
    private final Backlog backlog;
    private final Today today;

    /**
     * The pipeline at a glance.
     *
     * @param registrations the records stored, repeats and all revisions included
     * @param backlog those of them that the aggregator has yet to count
     */
    public record Status(
            LocalDate today,
            long registrations,
            long backlog,
            long deadLetters,
            Map<String, String> reference,
            List<PeriodSummary> periods) {}

    StatusResource(Published published, ReferenceSource reference, Backlog backlog, Today today) {
        this.published = published;
        this.reference = reference;
        this.backlog = backlog;
        this.today = today;
    }

    @GET
    @Path("/status")
    @Operation(summary = "What is stored, what is waiting, and what the figures leave out")
    public Status status() {
        List<PeriodSummary> periods = periods();
        List<Long> ends = backlog.ends();
        return new Status(
                today.get(),
                ends.stream().mapToLong(Long::longValue).sum(),
                backlog.before(ends),
                published.deadLetters(),
                Described.parts(reference.current()),
                periods);
    }

    @GET
    @Path("/periods")
    @Operation(summary = "The periods that figures are kept for")
    public List<PeriodSummary> periods() {
        published.awaitLoaded();
        ReferenceData data = reference.fresh();
        return data.periods().stream()
                .map(setting -> PeriodSummary.of(
                        data.plan(setting.period(), today.get()).window(),
                        data,
                        published.status(setting.period().id())))
                .toList();
    }
}
