package io.vitalstream.monitor.pipeline;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.Startup;
import io.vitalstream.monitor.published.Published;
import io.vitalstream.platform.kafka.Backlog;
import io.vitalstream.platform.kafka.Broker;
import io.vitalstream.schemas.Topic;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Watches the feed and each stage of the pipeline, on a thread of its own. */
@Startup
@Singleton
final class Pulse {

    private static final Logger LOG = Logger.getLogger(Pulse.class);
    private static final Duration EVERY = Duration.ofSeconds(2);

    /** A reading that is older than this means that Kafka is not answering. */
    private static final Duration STALE = Duration.ofSeconds(12);

    /**
     * How things stand.
     *
     * @param pipeline ok, working, stalled, or unreachable if Kafka does not answer
     * @param stalled the services that have work, and have done none of it for a while
     * @param feed live, quiet if no registration has come for a while, or empty if none ever has
     * @param backlog the registrations that are yet to be counted
     */
    public record Reading(
            String pipeline,
            List<String> stalled,
            String feed,
            @Nullable Instant lastRegistrationAt,
            long backlog) {}

    private final Broker broker;
    private final Backlog backlog;
    private final Published published;
    private final Stalls stalls;
    private final Duration quietAfter;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
    private final AtomicReference<String> generation = new AtomicReference<>("");
    private volatile Reading reading = new Reading("working", List.of(), "empty", null, 0);
    private volatile Instant readAt = Instant.now();

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches all that it throws.
    Pulse(
            Broker broker,
            Backlog backlog,
            Published published,
            @ConfigProperty(name = "monitor.stalled-after") Duration stalledAfter,
            @ConfigProperty(name = "monitor.quiet-after") Duration quietAfter) {
        this.broker = broker;
        this.backlog = backlog;
        this.published = published;
        this.quietAfter = quietAfter;
        stalls = new Stalls(stalledAfter);
        thread.scheduleWithFixedDelay(this::tryToRead, 0, EVERY.toMillis(), TimeUnit.MILLISECONDS);
    }

    Reading reading() {
        Reading last = reading;
        return readAt.plus(STALE).isAfter(Instant.now())
                ? last
                : new Reading("unreachable", List.of(), last.feed(), last.lastRegistrationAt(), last.backlog());
    }

    private void tryToRead() {
        try {
            reading = read();
            readAt = Instant.now();
        } catch (RuntimeException e) {
            LOG.debug("Kafka gave no reading", e);
        }
    }

    private Reading read() {
        String current = broker.generation();
        if (!current.equals(generation.updateAndGet(first -> first.isEmpty() ? current : first))) {
            LOG.error("The topics were rebuilt, so the service stops; it reads them anew at its next start");
            Quarkus.asyncExit(1);
        }
        List<Long> ends = backlog.ends();
        long uncounted = backlog.before(ends);
        Instant now = Instant.now();
        stalls.observe(
                "aggregate",
                uncounted > 0,
                ends.stream().mapToLong(Long::longValue).sum() - uncounted,
                now);

        Map<TopicPartition, Long> counts = broker.endOffsets(broker.partitions(Topic.COUNTS));
        Map<TopicPartition, Long> fitted = broker.committedOffsets("estimator");
        // The last offset of a partition is a transaction's marker, which is no work.
        stalls.observe(
                "estimator",
                counts.entrySet().stream().anyMatch(end -> end.getValue() - fitted.getOrDefault(end.getKey(), 0L) > 1),
                fitted.values().stream().mapToLong(Long::longValue).sum(),
                now);
        stalls.observe(
                "lifetable",
                !published.hasLifeTablesThrough(published.lastRatesOffsets()),
                published.lifeTablesPosition(),
                now);

        List<String> stalled = stalls.stalled(now);
        String busy = stalls.isWorking() ? "working" : "ok";
        Optional<Instant> last = broker.lastStoredAt(Topic.REGISTRATIONS);
        return new Reading(
                stalled.isEmpty() ? busy : "stalled",
                stalled,
                last.map(at -> at.plus(quietAfter).isAfter(now) ? "live" : "quiet")
                        .orElse("empty"),
                last.orElse(null),
                uncounted);
    }

    @PreDestroy
    void close() {
        thread.shutdownNow();
    }
}
