package io.vitalstream.estimator;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.warning.Reading;
import io.vitalstream.demography.warning.Series;
import io.vitalstream.demography.warning.Weeks;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import io.vitalstream.schemas.WarningMapping;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A series as records: one for each year of its weeks, and one for its recent months and the rolling periods. */
final class SpanCandidates {
    private SpanCandidates() {}

    static Stream<Candidate> of(Series series, LocalDate today) {
        Map<Integer, List<Integer>> years = series.weeks().boxed().collect(Collectors.groupingBy(Weeks::year));
        if (years.isEmpty()) {
            return Stream.empty();
        }
        Map<String, Reading> recent = new LinkedHashMap<>();
        series.recentMonths().forEach(month -> recent.put(month.toString(), series.months(month, month)));
        for (Period period : List.of(Period.ROLLING_5Y, Period.ROLLING_3Y)) {
            Window window = period.windowIn(YearMonth.from(today));
            recent.put(period.id(), series.months(window.first(), window.last()));
        }
        return Stream.concat(
                Stream.of(candidate(series, Keys.RECENT, recent.values().stream(), () -> recent)),
                years.entrySet().stream()
                        .map(year -> candidate(
                                series,
                                year.getKey().toString(),
                                year.getValue().stream().map(series::week),
                                () -> {
                                    Map<String, Reading> weeks = new LinkedHashMap<>();
                                    year.getValue().forEach(week -> weeks.put(Weeks.label(week), series.week(week)));
                                    return weeks;
                                })));
    }

    private static Candidate candidate(
            Series series, String part, Stream<Reading> readings, Supplier<Map<String, Reading>> named) {
        Signature.Builder signature = new Signature.Builder()
                .fact(series.place().name())
                .flags(series.place().flags())
                .fact(series.isSimulated() ? 1 : 0);
        readings.forEachOrdered(reading -> {
            signature.fact(reading.first().toEpochDay()).fact(reading.reported());
            reading.notes().forEach(note -> signature.fact(note.name().hashCode()));
            reading.nowcast()
                    .map(WarningMapping::write)
                    .ifPresent(nowcast -> signature
                            .fact(Double.doubleToLongBits(nowcast.getCompleteness()))
                            .fact(Double.doubleToLongBits(nowcast.getValue()))
                            .fact(nowcast.getLower())
                            .fact(nowcast.getUpper()));
            reading.baseline()
                    .ifPresent(baseline -> signature
                            .fact(Math.round(100 * baseline.expected()))
                            .fact(baseline.lower())
                            .fact(baseline.upper()));
        });
        return new Candidate(
                Topic.WEEKS,
                Keys.of(Keys.estimate(Keys.WEEKS, series.place()), Labels.of(series.what()), part),
                signature.build(),
                () -> WarningMapping.write(series, named.get()));
    }
}
