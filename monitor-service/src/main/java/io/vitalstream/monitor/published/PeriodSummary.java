package io.vitalstream.monitor.published;

import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.files.export.Mask;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A period as the API lists it. What comes from the estimator is null or empty until it has reported, and a masked count is null.
 *
 * @param state {@code published}, {@code counting}, {@code failed}, {@code needs_areas} or {@code needs_population}
 * @param unplaced events by code that fits no unit
 */
public record PeriodSummary(
        String period,
        String basis,
        String firstMonth,
        String lastMonth,
        String state,
        @Nullable Double years,
        @Nullable LocalDate populationDate,
        int units,
        Map<String, @Nullable Long> events,
        @Nullable Long unknownResidence,
        @Nullable Long abroad,
        @Nullable Long foreign,
        Map<String, @Nullable Long> unplaced,
        List<String> unitsWithoutPopulation,
        List<String> flags) {

    public static PeriodSummary of(Window window, ReferenceData reference, Optional<PeriodStatus> status, Mask mask) {
        Optional<Provenance> fit = status.map(PeriodStatus::getProvenance);
        Map<String, @Nullable Long> unplaced = new TreeMap<>();
        status.ifPresent(known -> known.getUnplaced().forEach((code, count) -> unplaced.put(code, mask.shown(count))));
        Map<String, @Nullable Long> events = new LinkedHashMap<>();
        status.ifPresent(known -> Arrays.stream(Kind.values())
                .map(Labels::of)
                .forEach(kind -> events.put(kind, mask.shown(known.getEvents().getOrDefault(kind, 0L)))));
        return new PeriodSummary(
                window.period().id(),
                Labels.of(window.period().basis()),
                fit.map(Provenance::getFirstMonth).orElse(window.first().toString()),
                fit.map(Provenance::getLastMonth).orElse(window.last().toString()),
                fit.isPresent()
                        ? "published"
                        : status.map(PeriodStatus::getFailure)
                                .map(failure -> "failed")
                                .orElse(lacking(window, reference)),
                fit.map(Provenance::getYears).orElse(null),
                fit.map(Provenance::getPopulationDate).orElse(null),
                status.map(PeriodStatus::getUnits).orElse(0),
                events,
                mask.shown(status.map(PeriodStatus::getUnknownResidence).orElse(0L)),
                mask.shown(status.map(PeriodStatus::getAbroad).orElse(0L)),
                mask.shown(status.map(PeriodStatus::getForeign).orElse(0L)),
                unplaced,
                status.map(PeriodStatus::getUnitsWithoutPopulation).orElse(List.of()),
                status.map(PeriodStatus::getFlags).orElse(List.of()));
    }

    private static String lacking(Window window, ReferenceData reference) {
        if (reference.areas().isEmpty()) {
            return "needs_areas";
        }
        return reference.populationFor(window).isEmpty() ? "needs_population" : "counting";
    }
}
