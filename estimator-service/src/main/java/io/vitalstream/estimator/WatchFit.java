package io.vitalstream.estimator;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.warning.Alert;
import io.vitalstream.demography.warning.DayCounts;
import io.vitalstream.demography.warning.Watch;
import io.vitalstream.platform.kafka.ReferenceSource;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the early warning looks again, and publishes what it finds. A first look at a whole country takes
 * seconds, so looks run on another thread, and the periods' fits go on meanwhile.
 */
final class WatchFit {
    private static final Logger LOG = Logger.getLogger(WatchFit.class);
    private static final int MONTHS_TO_SETTLE = 4;

    /** What was found is published in slices this long, with the periods' fits between them. */
    private static final Duration SLICE = Duration.ofMillis(40);

    private record Found(List<Candidate> spans, List<Alert> alerts) {}

    private record Looking(CompletableFuture<Found> found, long barrier, LocalDate day) {}

    private record Sending(
            Looking look, Iterator<Candidate> spans, List<Alert> alerts, Publications.Replacement replacement) {}

    private final DayStore days;
    private final Publications publications;
    private final AlertBook alerts;
    private final Executor executor;
    private final Watch watch = new Watch();
    private final WatchRest rest = new WatchRest();

    private @Nullable Looking looking;
    private @Nullable Sending sending;
    private List<Object> lookedWith = List.of();
    private boolean dirty = true;
    private long answeredBarrier;

    WatchFit(DayStore days, Publications publications, AlertBook alerts, Executor executor, long now) {
        this.days = days;
        this.publications = publications;
        this.alerts = alerts;
        this.executor = executor;
        // A restart may have fallen in a backfill, so it waits for calm too, unless a new barrier comes.
        answeredBarrier = days.barrier();
        if (answeredBarrier >= 0) {
            rest.awaitCalm(now);
        }
    }

    void accept(String key, byte @Nullable [] value, LocalDate today, long now) {
        days.accept(key, value).ifPresent(month -> {
            dirty = true;
            rest.changed(month.isBefore(YearMonth.from(today).minusMonths(MONTHS_TO_SETTLE)), now);
        });
    }

    /** Returns true if it should be called again soon. */
    boolean tick(ReferenceSource reference, LocalDate today, long now) {
        if (looking == null && sending == null && isDue(reference.current(), today, now)) {
            begin(reference.fresh(), today, now);
        }
        Looking current = looking;
        if (current != null && current.found().isDone()) {
            looking = null;
            finish(current, now);
        }
        if (sending != null) {
            send(sending, now);
        }
        return looking != null || sending != null || days.barrier() > answeredBarrier;
    }

    private boolean isDue(ReferenceData reference, LocalDate today, long now) {
        return days.barrier() > answeredBarrier
                || (rest.isOver(now)
                        && days.isWhole()
                        && (dirty || !lookedWith.equals(List.of(reference.edition(), today))));
    }

    private void begin(ReferenceData reference, LocalDate today, long now) {
        List<Object> with = List.of(reference.edition(), today);
        if (!dirty && with.equals(lookedWith)) {
            answer(days.barrier(), today, Optional.empty());
            return;
        }
        Map<AreaCode, List<DayCounts>> snapshot = days.snapshot();
        looking = new Looking(
                CompletableFuture.supplyAsync(
                        () -> {
                            Watch.Findings findings = watch.look(snapshot, reference, today);
                            return new Found(
                                    findings.series().stream()
                                            .flatMap(series -> SpanCandidates.of(series, today))
                                            .toList(),
                                    findings.alerts());
                        },
                        executor),
                days.barrier(),
                today);
        lookedWith = with;
        dirty = false;
        rest.lookBegan(now);
    }

    private void finish(Looking done, long now) {
        rest.lookEnded(now);
        Found found;
        try {
            found = done.found().join();
        } catch (CompletionException e) {
            LOG.error("The early warning failed", e);
            dirty = true;
            rest.awaitCalm(now);
            answer(done.barrier(), done.day(), Optional.of(String.valueOf(e.getCause())));
            return;
        }
        sending = new Sending(
                done, found.spans().iterator(), found.alerts(), publications.new Replacement("spans", true));
    }

    /** All at once if someone is waiting for it. */
    private void send(Sending under, long now) {
        long start = System.nanoTime();
        while (under.spans().hasNext()) {
            if (days.barrier() <= answeredBarrier && System.nanoTime() - start > SLICE.toNanos()) {
                return;
            }
            under.replacement().take(under.spans().next());
        }
        sending = null;
        under.replacement().end();
        alerts.update(under.alerts().stream(), Instant.ofEpochMilli(now));
        answer(under.look().barrier(), under.look().day(), Optional.empty());
    }

    private void answer(long barrier, LocalDate day, Optional<String> failure) {
        answeredBarrier = barrier;
        publications.publish("status", Stream.of(Statuses.ofWeeks(day, barrier, failure)), true);
    }
}
