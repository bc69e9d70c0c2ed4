package io.vitalstream.estimator;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.warning.SmrAlerts;
import io.vitalstream.platform.Pace;
import io.vitalstream.platform.kafka.Arrival;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private static final String STATUS = "status";
    private static final long IDLE_MILLIS = Duration.ofMinutes(10).toMillis();

    private final Period period;
    private final PeriodCounts counts;
    private final Publications publications;
    private final AlertBook alerts;
    private final Duration sweep;
    private final Arrival arrival = new Arrival();
    private final Pace pace = new Pace(2);
    private final List<PartFit> parts;
    private final Rounds rounds;

    /** The last fit's, while the reference data and the day are the same. */
    private Optional<Study> studied = Optional.empty();

    private @Nullable ReferenceData reference;
    private @Nullable LocalDate day;
    private boolean dirty = true;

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
        parts = Part.all().stream().map(part -> new PartFit(part, publications)).toList();
        rounds = new Rounds(parts);
    }

    void accept(String key, byte @Nullable [] value, Headers headers) {
        arrival.note(headers);
        counts.accept(key, value);

        dirty = true;
    }

    boolean isDue(ReferenceData current, LocalDate today, long now) {
        if (now - fittedAt > IDLE_MILLIS) {
            counts.release();
            studied = Optional.empty();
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
        boolean anew = !isFittedTo(current, today);
        if (anew) {
            forget();
        }
        boolean exact = anew || now >= sweepAt || counts.barrier() > answeredBarrier;
        rounds.beforeAFit(now);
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

        pace.ran(now, start);
    }

    /** Goes on with what need not be published at once. Returns true if some is left. */
    boolean catchUp(long now) {
        try {
            return rounds.advance(now);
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
        forget();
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
        Optional<Study> before = studied;
        Optional<Study> study =
                before.map(last -> last.recounted(byCode)).or(() -> Study.of(current, plan, byCode, today));
        studied = study;
        if (study.isPresent()) {
            List<Place> news =
                    before.map(study.get()::changedSince).orElse(study.get().places());
            long flags = Part.flags(study.get());
            parts.forEach(part -> part.follow(study.get(), flags, news, at, exact));
        } else {
            parts.forEach(PartFit::withdraw);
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

    private void forget() {
        studied = Optional.empty();
        parts.forEach(PartFit::forget);
    }

    @SuppressWarnings("ReferenceEquality") // Each load makes a new object, and comparing the content is slow.
    private boolean isFittedTo(ReferenceData current, LocalDate today) {
        return current == reference && today.equals(day);
    }
}
