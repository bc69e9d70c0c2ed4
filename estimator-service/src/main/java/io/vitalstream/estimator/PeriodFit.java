package io.vitalstream.estimator;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.warning.SmrAlerts;
import io.vitalstream.platform.Pace;
import io.vitalstream.platform.kafka.Arrival;
import io.vitalstream.schemas.EstimateMapping;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.header.Headers;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Decides when one period is fitted again, which of its parts, and how exactly they are published. */
final class PeriodFit {
    private static final Logger LOG = Logger.getLogger(PeriodFit.class);
    private static final int BULK = 1000;
    private static final Duration ALERTS_EVERY = Duration.ofMinutes(10);

    /** More records of counts than this between two fits make most of the nation drift, which would hold the news up. */
    private static final int HEAVY_FLOW = 16;

    private static final int MOST_DRIFTED_IN_A_HEAVY_FLOW = 60;
    private static final String STATUS = "status";
    private static final long IDLE_MILLIS = Duration.ofMinutes(10).toMillis();

    /** What a part was last fitted to, and whether it was published exactly. */
    private record Fitted(long inputs, boolean exact) {}

    private final Period period;
    private final PeriodCounts counts;
    private final Publications publications;
    private final AlertBook alerts;
    private final Duration sweep;
    private final Arrival arrival = new Arrival();
    private final Pace pace = new Pace(1);
    private final Deferred plainRates = new Deferred();
    private final Map<Part, Fitted> fitted = new HashMap<>();
    private @Nullable ReferenceData reference;
    private @Nullable LocalDate day;
    private boolean dirty = true;
    private long arrived;
    private long answeredBarrier = -1;
    private long sweepAt;
    private long fittedAt;
    /** The deaths at the last fit, and when alerts are next judged if those have hardly changed. */
    private long deaths;

    private long alertsDueAt;

    PeriodFit(Period period, PeriodCounts counts, Publications publications, AlertBook alerts, Duration sweep) {
        this.alerts = alerts;
        this.period = period;
        this.counts = counts;
        this.publications = publications;
        this.sweep = sweep;
    }

    void accept(String key, byte @Nullable [] value, Headers headers) {
        arrival.note(headers);
        counts.accept(key, value);
        arrived++;
        dirty = true;
    }

    boolean isDue(ReferenceData current, LocalDate today, long now) {
        if (now - fittedAt > IDLE_MILLIS) {
            counts.release();
        }
        if (dirty && counts.barrier() > answeredBarrier) {
            return true;
        }
        return isBehind(current, today, now) && pace.isDue(now);
    }

    boolean isBehind(ReferenceData current, LocalDate today, long now) {
        return dirty || now >= sweepAt || !isFittedTo(current, today);
    }

    void refit(ReferenceData current, LocalDate today, long now) {
        long start = System.nanoTime();
        if (!isFittedTo(current, today)) {
            fitted.clear();
            plainRates.drop();
        }
        boolean exact = now >= sweepAt || counts.barrier() > answeredBarrier;
        reference = current;
        day = today;
        dirty = false;
        fittedAt = now;
        if (exact) {
            sweepAt = now + sweep.toMillis();
        }
        CountingPlan plan = current.plan(period, today);
        try {
            // If they are not whole, the counts that make them so will mark the period dirty again.
            counts.under(plan).ifPresent(byCode -> {
                fit(current, plan, byCode, today, Instant.ofEpochMilli(now), exact);
                Duration taken = Duration.ofNanos(System.nanoTime() - start);
                FitMetrics.REFIT.record(taken);
                arrival.age(now + taken.toMillis()).ifPresent(FitMetrics.FROM_REGISTRATION::record);
                arrival.clear();
            });
        } catch (KafkaException e) {
            throw e;
        } catch (RuntimeException e) {
            fail(plan, today, e);
        }
        arrived = 0;
        pace.ran(now, start);
    }

    /** Goes on with the plain rates. Returns true if some are left. */
    boolean catchUp(long now) {
        try {
            return plainRates.advance(now);
        } catch (KafkaException e) {
            throw e;
        } catch (RuntimeException e) {
            LocalDate today = requireNonNull(day);
            fail(requireNonNull(reference).plan(period, today), today, e);
            return false;
        }
    }

    /** A restart would meet the same fault, and would stop every other period with it. */
    private void fail(CountingPlan plan, LocalDate today, RuntimeException cause) {
        LOG.errorf(cause, "Cannot fit %s", period.id());
        fitted.clear();
        plainRates.drop();
        answeredBarrier = counts.barrier();
        publications.publish(STATUS, Stream.of(Statuses.failed(plan, today, answeredBarrier, cause)), true);
    }

    private void fit(
            ReferenceData current,
            CountingPlan plan,
            Map<AreaCode, Counts> byCode,
            LocalDate today,
            Instant at,
            boolean exact) {
        Optional<Study> study = Study.of(current, plan, byCode, today);
        for (Part part : Part.all()) {
            publish(part, study, byCode, at, exact);
        }
        judgeAlerts(study, at, exact);
        answeredBarrier = counts.barrier();
        publications.publish(
                STATUS, Stream.of(Statuses.of(plan, study, byCode, today, answeredBarrier, counts.cut(), at)), true);
    }

    /** Half a bulk load would raise false alerts. A second set of priors has the first's SMRs, and needs none of its own. */
    private void judgeAlerts(Optional<Study> study, Instant at, boolean exact) {
        long before = deaths;
        deaths = study.map(present -> present.counts().national().total(Kind.DEATH))
                .orElse(0L);
        if (Math.abs(deaths - before) > BULK) {
            alertsDueAt = at.plus(ALERTS_EVERY).toEpochMilli();
        }
        if (period.equals(period.plain()) && (exact || at.toEpochMilli() >= alertsDueAt)) {
            alerts.update(study.stream().flatMap(SmrAlerts::of), at);
            alertsDueAt = at.plus(ALERTS_EVERY).toEpochMilli();
        }
    }

    private void publish(Part part, Optional<Study> study, Map<AreaCode, Counts> byCode, Instant at, boolean exact) {
        long inputs = study.map(present -> part.inputs(present, byCode)).orElse(0L);
        Fitted before = fitted.get(part);
        if (before == null || before.inputs() != inputs || (exact && !before.exact())) {
            int mostDrifted = arrived > HEAVY_FLOW ? MOST_DRIFTED_IN_A_HEAVY_FLOW : Integer.MAX_VALUE;
            Supplier<Publications.Pass> pass = () -> publications.begin(
                    part.id(),
                    study.map(present -> part.fit(present, EstimateMapping.provenance(present, at)))
                            .orElseGet(Stream::empty),
                    exact,
                    mostDrifted);
            if (!(part instanceof Part.Plain)) {
                Publications.Pass whole = pass.get();
                whole.advance(() -> true);
                if (whole.leftSome()) {
                    fitted.remove(part);
                    dirty = true;
                    return;
                }
            } else if (exact || before == null) {
                plainRates.drop();
                pass.get().advance(() -> true);
            } else {
                plainRates.add(pass);
            }
            fitted.put(part, new Fitted(inputs, exact));
        }
    }

    @SuppressWarnings("ReferenceEquality") // Each load makes a new object, and comparing the content is slow.
    private boolean isFittedTo(ReferenceData current, LocalDate today) {
        return current == reference && today.equals(day);
    }
}
