package io.vitalstream.cli.simulate;

import static java.util.Objects.requireNonNull;

import io.vitalstream.cli.Progress;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.warning.Alert;
import io.vitalstream.demography.warning.DayCounts;
import io.vitalstream.demography.warning.Reading;
import io.vitalstream.demography.warning.Series;
import io.vitalstream.demography.warning.Tracked;
import io.vitalstream.demography.warning.Watch;
import io.vitalstream.demography.warning.Weeks;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Replays simulated years to the early warning as they would have been known each day, and scores it. */
public final class BackTest {
    private static final YearMonth FIRST_MONTH = YearMonth.of(2017, 1);
    /** A Monday, after four years of history. */
    private static final LocalDate START = LocalDate.of(2021, 1, 4);

    private static final double SURGE = 1.3;
    private static final double SURGE_WEEKLY_DEATHS = 400;
    private static final double DEATH_RATE = 0.012;

    /** A ratio of two sums. */
    public record Score(double numerator, double denominator) {
        public double value() {
            return numerator / denominator;
        }
    }

    private final long seed;
    private final int years;
    private final int prefectures;
    private final Map<String, Score> scores = new TreeMap<>();
    private final Progress progress = new Progress();

    private BackTest(long seed, int years, int prefectures) {
        this.seed = seed;
        this.years = years;
        this.prefectures = prefectures;
    }

    /** By name. It takes the first prefectures of the made-up country, which has 47. */
    public static Map<String, Score> run(long seed, int years, int prefectures) {
        BackTest test = new BackTest(seed, years, prefectures);
        test.withNoSurge();
        test.withSurges();
        return test.scores;
    }

    private void score(String name, double numerator, double denominator) {
        scores.merge(
                name,
                new Score(numerator, denominator),
                (a, b) -> new Score(a.numerator() + b.numerator(), a.denominator() + b.denominator()));
    }

    private int weeks() {
        return 52 * years;
    }

    private YearMonth lastMonth() {
        return YearMonth.from(START.plusWeeks(weeks() + 2L));
    }

    private void withNoSurge() {
        Country country = MadeUpCountry.of(seed, START);
        List<Area> areas = country.areas().stream()
                .filter(area -> Integer.parseInt(area.prefecture().code()) <= prefectures)
                .toList();
        ReferenceData reference = ReferenceData.INITIAL.with(new ReferenceLoad.Areas(areas));
        RoughYears world = new RoughYears(seed, START, List.of());
        Map<AreaCode, List<DayCounts>> events = new HashMap<>();
        areas.forEach(area -> events.put(
                area.code(),
                world.draw(
                        area.code(),
                        requireNonNull(country.population().areas().get(area.code()))
                                        .total()
                                * DEATH_RATE
                                * 7
                                / 365.25,
                        FIRST_MONTH,
                        lastMonth())));
        Watch watch = new Watch();
        List<Series> truth = watch.look(
                        events, reference, lastMonth().plusMonths(4).atEndOfMonth())
                .series();

        Set<List<Object>> alerts = new HashSet<>();
        Set<List<Object>> prefectureWeeks = new HashSet<>();
        for (int day = 0; day < 7 * weeks(); day++) {
            LocalDate today = START.plusWeeks(1).plusDays(day);
            progress.update("with no surge: " + today);
            Watch.Findings found = watch.look(events, reference, today);
            for (int i = 0; i < truth.size(); i++) {
                scoreNowcast(found.series().get(i), truth.get(i), Weeks.of(today) - 1);
            }
            for (Alert alert : found.alerts()) {
                if (!alert.first().isBefore(START) && alert.first().isBefore(START.plusWeeks(weeks()))) {
                    alerts.add(List.of(
                            alert.type(), alert.place().level(), alert.place().code(), alert.measure(), alert.first()));
                    if (alert.place().level() == Level.PREFECTURE) {
                        prefectureWeeks.add(List.of(alert.place().code(), alert.first()));
                    }
                }
            }
        }
        score("prefecture_weeks_with_a_false_alert", prefectureWeeks.size(), (double) prefectures * weeks());
        for (Alert.Type type : List.of(Alert.Type.EXCESS_DEATHS, Alert.Type.SILENT)) {
            score(
                    "false_alerts_a_week." + Labels.of(type),
                    (double) alerts.stream()
                            .filter(alert -> alert.get(0) == type)
                            .count(),
                    weeks());
        }
    }

    private void scoreNowcast(Series known, Series truth, int week) {
        if (known.what() == Tracked.BIRTHS || known.what() == Tracked.DEATHS) {
            String name = "." + Labels.of(known.what()) + "."
                    + Labels.of(known.place().level());
            Reading reading = known.week(week);
            int count = truth.week(week).reported();
            score("nowcast_given" + name, reading.nowcast().isPresent() ? 1 : 0, 1);
            reading.nowcast().ifPresent(nowcast -> {
                score("nowcast_coverage" + name, nowcast.lower() <= count && count <= nowcast.upper() ? 1 : 0, 1);
                score(
                        "nowcast_error_to_raw" + name,
                        Math.abs(nowcast.value() - count),
                        Math.abs(reading.reported() - count));
            });
        }
    }

    /** Each prefecture has one surge in every year, so that past ones are in its baseline too. */
    private void withSurges() {
        List<Area> areas = MadeUpCountry.of(seed, START).areas().stream()
                .collect(Collectors.toMap(
                        area -> area.prefecture().code(), area -> area, (one, other) -> one, TreeMap::new))
                .values()
                .stream()
                .limit(prefectures)
                .toList();
        Draws draws = new Draws(seed, "surges");
        List<Incidents.Surge> surges = areas.stream()
                .flatMap(area -> IntStream.range(-4, years)
                        .mapToObj(year -> new Incidents.Surge(
                                area.prefecture().code(), Weeks.of(START) + 52 * year + draws.between(0, 51), SURGE)))
                .toList();
        RoughYears world = new RoughYears(seed, START.plusMonths(6L * years), surges);
        Map<AreaCode, List<DayCounts>> events = areas.stream()
                .collect(Collectors.toMap(
                        Area::code, area -> world.draw(area.code(), SURGE_WEEKLY_DEATHS, FIRST_MONTH, lastMonth())));
        ReferenceData reference = ReferenceData.INITIAL.with(new ReferenceLoad.Areas(areas));
        Watch watch = new Watch();
        Map<List<Object>, LocalDate> raised = new HashMap<>();
        for (int day = 0; day < 7 * (weeks() + 1); day++) {
            LocalDate today = START.plusDays(day);
            progress.update("with surges: " + today);
            watch.look(events, reference, today).alerts().stream()
                    .filter(alert -> alert.place().level() == Level.PREFECTURE
                            && alert.measure().equals(Labels.of(Tracked.DEATHS)))
                    .forEach(
                            alert -> raised.putIfAbsent(List.of(alert.place().code(), Weeks.of(alert.first())), today));
        }
        surges.stream().filter(surge -> surge.week() >= Weeks.of(START)).forEach(surge -> {
            Optional<Long> after = Optional.ofNullable(raised.get(List.<Object>of(surge.area(), surge.week())))
                    .map(day -> ChronoUnit.DAYS.between(Weeks.sunday(surge.week()), day))
                    .filter(days -> days <= 7);
            score("surges_caught_in_7_days", after.isPresent() ? 1 : 0, 1);
            after.ifPresent(days -> score("days_to_catch_a_surge", days.doubleValue(), 1));
        });
    }
}
