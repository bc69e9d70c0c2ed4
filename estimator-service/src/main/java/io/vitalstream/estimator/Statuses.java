package io.vitalstream.estimator;

import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.study.UnitCounts;
import io.vitalstream.schemas.EstimateMapping;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The record of what a period's figures rest on, and what they leave out. */
final class Statuses {
    private Statuses() {}

    static Candidate of(
            CountingPlan plan,
            Optional<Study> study,
            Map<AreaCode, Counts> byCode,
            LocalDate today,
            long barrier,
            List<Long> cut,
            Instant at) {
        String period = plan.window().period().id();
        PeriodStatus.Builder status = PeriodStatus.newBuilder()
                .setPeriod(period)
                .setToday(today)
                .setBarrier(barrier)
                .setRegistrationOffsets(cut);
        if (study.isPresent()) {
            describe(study.get(), status);
        } else {
            describeUnplaced(plan, byCode, status);
        }
        // Signed before the time of the fit goes in, or every fit would look like news.
        Signature.Builder signature =
                new Signature.Builder().fact(status.build().toString());
        study.map(present -> EstimateMapping.provenance(present, at)).ifPresent(provenance -> {
            signature.provenance(provenance);
            status.setProvenance(provenance);
        });
        return new Candidate(Topic.PERIODS, period, signature.build(), status::build);
    }

    static Candidate failed(CountingPlan plan, LocalDate today, long barrier, RuntimeException cause) {
        String period = plan.window().period().id();
        PeriodStatus.Builder builder =
                PeriodStatus.newBuilder().setPeriod(period).setToday(today).setBarrier(barrier);
        describeUnplaced(plan, Map.of(), builder);
        PeriodStatus status = builder.setFailure(cause.toString()).build();
        return new Candidate(
                Topic.PERIODS,
                period,
                new Signature.Builder().fact(status.toString()).build(),
                () -> status);
    }

    /** How far the early warning has come. It has no totals of its own. */
    static Candidate ofWeeks(LocalDate today, long barrier, Optional<String> failure) {
        PeriodStatus status = PeriodStatus.newBuilder()
                .setPeriod(Keys.WEEKS)
                .setToday(today)
                .setBarrier(barrier)
                .setFailure(failure.orElse(null))
                .setUnits(0)
                .setEvents(Map.of())
                .setUnknownResidence(0)
                .setAbroad(0)
                .setForeign(0)
                .setUnplaced(Map.of())
                .setUnitsWithoutPopulation(List.of())
                .setFlags(List.of())
                .build();
        return new Candidate(
                Topic.PERIODS,
                Keys.WEEKS,
                new Signature.Builder().fact(status.toString()).build(),
                () -> status);
    }

    private static void describe(Study study, PeriodStatus.Builder status) {
        UnitCounts counts = study.counts();
        Map<String, Long> unplaced = new TreeMap<>();
        counts.unplaced().forEach((code, events) -> unplaced.put(code.text(), events));
        status.setUnits(study.units().size())
                .setEvents(byKind(counts.national()))
                .setUnknownResidence(counts.unknownResidence().total())
                .setAbroad(counts.abroad())
                .setForeign(counts.foreign())
                .setUnplaced(unplaced)
                .setUnitsWithoutPopulation(IntStream.range(0, study.units().size())
                        .filter(unit -> !study.population().has(unit))
                        .mapToObj(unit -> study.units().get(unit).code())
                        .toList())
                .setFlags(Stream.of(Kind.BIRTH, Kind.DEATH)
                        .map(kind -> Flag.union(study.flags(kind), study.nationalSumFlags(kind)))
                        .reduce(Flag::union)
                        .orElseThrow()
                        .stream()
                        .map(Labels::of)
                        .toList());
    }

    private static void describeUnplaced(CountingPlan plan, Map<AreaCode, Counts> byCode, PeriodStatus.Builder status) {
        Counts all = new Counts(plan);
        byCode.values().forEach(all::addAll);
        Counts none = new Counts(plan);
        status.setUnits(0)
                .setEvents(byKind(all))
                .setUnknownResidence(byCode.getOrDefault(AreaCode.UNKNOWN, none).total())
                .setAbroad(byCode.getOrDefault(AreaCode.ABROAD, none).total())
                .setForeign(all.foreign())
                .setUnplaced(Map.of())
                .setUnitsWithoutPopulation(List.of())
                .setFlags(all.simulated() > 0 ? List.of(Labels.of(Flag.SIMULATED)) : List.of());
    }

    private static Map<String, Long> byKind(Counts counts) {
        Map<String, Long> events = new LinkedHashMap<>();
        for (Kind kind : Kind.values()) {
            events.put(Labels.of(kind), counts.total(kind));
        }
        return events;
    }
}
