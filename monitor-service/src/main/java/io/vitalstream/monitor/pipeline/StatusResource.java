package io.vitalstream.monitor.pipeline;

import static io.vitalstream.access.AccessRole.ANALYST;
import static io.vitalstream.access.AccessRole.STEWARD;
import static io.vitalstream.access.AccessRole.VIEWER;

import io.vitalstream.access.Allowed;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.reference.Described;
import io.vitalstream.monitor.published.Masks;
import io.vitalstream.monitor.published.PeriodSummary;
import io.vitalstream.monitor.published.Published;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.Backlog;
import io.vitalstream.platform.kafka.ReferenceSource;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
public final class StatusResource {
    private final Published published;
    private final ReferenceSource reference;
    private final Backlog backlog;
    private final Today today;
    private final Pulse pulse;
    private final Masks masks;

    /**
     * The pipeline at a glance.
     *
     * @param registrations the records stored, repeats and all revisions included
     * @param backlog those of them that the aggregator has yet to count
     * @param stalled the services that have work, and have done none of it for a while
     */
    public record Status(
            LocalDate today,
            long registrations,
            long backlog,
            long deadLetters,
            List<String> stalled,
            Map<String, String> reference,
            List<PeriodSummary> periods) {}

    StatusResource(
            Published published, ReferenceSource reference, Backlog backlog, Today today, Pulse pulse, Masks masks) {
        this.pulse = pulse;
        this.masks = masks;
        this.published = published;
        this.reference = reference;
        this.backlog = backlog;
        this.today = today;
    }

    @GET
    @Path("/status")
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "What is stored, what is waiting, and what the figures leave out")
    public Status status(@QueryParam("masked") @Nullable String masked) {
        List<PeriodSummary> periods = periods(masked);
        List<Long> ends = backlog.ends();
        return new Status(
                today.get(),
                ends.stream().mapToLong(Long::longValue).sum(),
                backlog.before(ends),
                published.deadLetters(),
                pulse.reading().stalled(),
                Described.parts(reference.current()),
                periods);
    }

    @GET
    @Path("/periods")
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "The periods that figures are kept for")
    public List<PeriodSummary> periods(@QueryParam("masked") @Nullable String masked) {
        Mask mask = masks.of(masked);
        published.awaitLoaded();
        ReferenceData data = reference.fresh();
        return data.periods().stream()
                .map(setting -> PeriodSummary.of(
                        data.plan(setting.period(), today.get()).window(),
                        data,
                        published.status(setting.period().id()),
                        mask))
                .toList();
    }
}
