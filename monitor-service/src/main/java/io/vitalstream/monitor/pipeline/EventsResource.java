package io.vitalstream.monitor.pipeline;

import static io.vitalstream.access.AccessRole.ANALYST;
import static io.vitalstream.access.AccessRole.STEWARD;
import static io.vitalstream.access.AccessRole.VIEWER;

import io.smallrye.mutiny.Multi;
import io.vitalstream.access.Allowed;
import io.vitalstream.monitor.published.Published;
import io.vitalstream.monitor.release.Releases;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.kafka.Unavailable;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;

/** Says when figures have changed. It carries none, so they reach a client only by the routes that mask them. */
@Path("/api/v1/events")
public final class EventsResource {

    private static final Duration LOOK = Duration.ofMillis(500);
    private static final Duration HEARTBEAT = Duration.ofSeconds(4);

    /** A token is checked when a stream opens, so no stream outlives a revoked one for long. */
    private static final Duration LONGEST = Duration.ofMinutes(5);

    private final Published published;
    private final Releases releases;
    private final Pulse pulse;
    private final Today today;
    private final int mostStreams;
    private final Semaphore streams;

    /**
     * The state of things.
     *
     * @param versions for each period, a text that changes when any of its figures does
     * @param releases how many there are
     * @param pipeline ok, working, stalled or unreachable
     * @param feed live, quiet or empty
     */
    public record Beat(
            Instant at,
            LocalDate today,
            Map<String, String> versions,
            int releases,
            String pipeline,
            List<String> stalled,
            String feed,
            @Nullable Instant lastRegistrationAt,
            @Nullable Instant lastEstimateAt,
            long backlog) {

        private List<Object> news() {
            return Arrays.asList(today, versions, releases, pipeline, stalled, feed, lastRegistrationAt, backlog);
        }
    }

    EventsResource(
            Published published,
            Releases releases,
            Pulse pulse,
            Today today,
            @ConfigProperty(name = "monitor.most-streams") int mostStreams) {
        this.published = published;
        this.releases = releases;
        this.pulse = pulse;
        this.today = today;
        this.mostStreams = mostStreams;
        streams = new Semaphore(mostStreams);
    }

    @GET
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(
            summary = "Server-sent events that say when figures change, and whether the pipeline is moving",
            description =
                    "One comes at once, on each change, and at least every 5 seconds. The stream ends after 5 minutes; open another.")
    public Multi<Beat> events() {
        if (!streams.tryAcquire()) {
            throw new Unavailable(
                    "there are " + mostStreams + " open streams, which is the limit (MONITOR_MOST_STREAMS)");
        }
        AtomicReference<@Nullable Beat> sent = new AtomicReference<>();
        return Multi.createFrom()
                .ticks()
                .every(LOOK)
                .onOverflow()
                .dropPreviousItems()
                .select()
                .first(LONGEST)
                .map(tick -> beat())
                .filter(beat -> {
                    Beat last = sent.get();
                    return last == null
                            || !last.news().equals(beat.news())
                            || last.at().plus(HEARTBEAT).isBefore(beat.at());
                })
                .invoke(sent::set)
                .onTermination()
                .invoke(() -> streams.release());
    }

    private Beat beat() {
        Pulse.Reading reading = pulse.reading();
        return new Beat(
                Instant.now(),
                today.get(),
                published.versions(),
                releases.count(),
                reading.pipeline(),
                reading.stalled(),
                reading.feed(),
                reading.lastRegistrationAt(),
                published.lastEstimateAt().orElse(null),
                reading.backlog());
    }
}
