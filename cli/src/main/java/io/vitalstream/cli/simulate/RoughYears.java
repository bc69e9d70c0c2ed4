package io.vitalstream.cli.simulate;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.warning.DayCounts;
import io.vitalstream.demography.warning.Tracked;
import io.vitalstream.demography.warning.Weeks;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Simulated births and deaths with what the early warning does not model: winters of varying strength, weeks that vary
 * beyond chance, and offices that take few notifications at weekends and over the New Year.
 */
final class RoughYears {
    private static final double BIRTHS_PER_DEATH = 0.55;
    private static final double YEARLY_TREND = 0.02;
    private static final double PUT_OFF = 0.7;
    private static final List<Tracked> AGES =
            List.of(Tracked.DEATHS_0_14, Tracked.DEATHS_15_64, Tracked.DEATHS_65_84, Tracked.DEATHS_85_PLUS);
    private static final Weights AGE_SHARES = new Weights(4, age -> new double[] {0.002, 0.088, 0.39, 0.52}[age]);

    private final long seed;
    private final LocalDate middle;
    private final List<Incidents.Surge> surges;
    private final Map<List<Object>, double[]> levels = new HashMap<>();

    /** The rates that are given hold on the middle day. */
    RoughYears(long seed, LocalDate middle, List<Incidents.Surge> surges) {
        this.seed = seed;
        this.middle = middle;
        this.surges = surges;
    }

    List<DayCounts> draw(AreaCode area, double weeklyDeaths, YearMonth first, YearMonth last) {
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .flatMap(month -> draw(area, weeklyDeaths / 7, month).stream())
                .toList();
    }

    private Optional<DayCounts> draw(AreaCode area, double daily, YearMonth month) {
        Draws draws = new Draws(seed, area + "-" + month);
        DayCounts.Builder counts = new DayCounts.Builder(month);
        String prefecture = area.text().substring(0, 2);
        double[] level = levels.computeIfAbsent(
                List.of(prefecture, month),
                unused -> IntStream.rangeClosed(1, month.lengthOfMonth())
                        .mapToDouble(day -> level(prefecture, month.atDay(day)))
                        .toArray());
        Weights days = new Weights(level.length, day -> level[day]);
        for (int left = draws.poisson(daily * days.total()); left > 0; left--) {
            LocalDate day = month.atDay(1 + draws.pick(days));
            counts.add(day.getDayOfMonth(), AGES.get(draws.pick(AGE_SHARES)), delay(Kind.DEATH, day, draws), 1);
        }
        for (int left = draws.poisson(daily * BIRTHS_PER_DEATH * level.length); left > 0; left--) {
            LocalDate day = month.atDay(draws.between(1, level.length));
            counts.add(day.getDayOfMonth(), Tracked.BIRTHS, delay(Kind.BIRTH, day, draws), 1);
        }
        return counts.build();
    }

    /** Deaths peak in mid-January, by 10% to 16%. Each week has a factor for the nation, and one for the prefecture. */
    private double level(String prefecture, LocalDate day) {
        double winter = new Draws(seed, "winter" + day.plusMonths(3).getYear()).between(100, 160) / 1000.0;
        double season = Math.cos(2 * Math.PI * (day.getDayOfYear() - 15) / day.lengthOfYear());
        int week = Weeks.of(day);
        return (1 + (season > 0 ? winter : 0.13) * season)
                * Math.exp(YEARLY_TREND * (double) ChronoUnit.DAYS.between(middle, day) / 365.25)
                * new Draws(seed, "week" + week).factor(0.015)
                * new Draws(seed, prefecture + "week" + week).factor(0.015)
                * surges.stream()
                        .filter(surge -> surge.week() == week && surge.area().equals(prefecture))
                        .mapToDouble(Incidents.Surge::factor)
                        .max()
                        .orElse(1);
    }

    private static int delay(Kind kind, LocalDate day, Draws draws) {
        int delay = Simulator.delay(kind, draws);
        if (draws.chance(PUT_OFF)) {
            while (isClosed(day.plusDays(delay))) {
                delay++;
            }
        }
        return delay;
    }

    private static boolean isClosed(LocalDate day) {
        return day.getDayOfWeek().getValue() > 5
                || day.getDayOfYear() <= 3
                || day.lengthOfYear() - day.getDayOfYear() < 3;
    }
}
