package io.vitalstream.cli.simulate;

import io.vitalstream.cli.Failure;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.warning.Weeks;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What goes wrong in a simulation, for the early warning to find. */
public record Incidents(List<Surge> surges, List<SilentOffice> silences) {
    public static final Incidents NONE = new Incidents(List.of(), List.of());

    /** Deaths are multiplied for one week, in every area whose code begins so. */
    public record Surge(String area, int week, double factor) {
        /** Reads {@code 13,2023-W07,1.3}. */
        public static Surge parse(String text) {
            String[] parts = text.split(",", -1);
            if (!text.matches("([0-9]{2}|[0-9]{5}),[^,]+,[1-9][0-9]?(\\.[0-9]+)?")) {
                throw Failure.usage(
                        "a surge is a prefecture's or a municipality's code, a week and a factor from 1, such as 13,2023-W07,1.3");
            }
            return new Surge(parts[0], Weeks.parse(parts[1]), Double.parseDouble(parts[2]));
        }

        boolean strikes(AreaCode code) {
            return code.text().startsWith(area);
        }
    }

    /** All that is notified there on these days is never sent. */
    public record SilentOffice(AreaCode area, LocalDate first, LocalDate last) {
        /** Reads {@code 31201,2023-04-01,2023-05-31}. */
        public static SilentOffice parse(String text) {
            String[] parts = text.split(",", -1);
            String form =
                    "a silent office is a municipality's code, and its first and last day, such as 31201,2023-04-01,2023-05-31";
            try {
                if (parts.length != 3 || LocalDate.parse(parts[1]).isAfter(LocalDate.parse(parts[2]))) {
                    throw Failure.usage(form);
                }
                return new SilentOffice(new AreaCode(parts[0]), LocalDate.parse(parts[1]), LocalDate.parse(parts[2]));
            } catch (DateTimeParseException e) {
                throw Failure.usage(form);
            }
        }
    }

    boolean silences(AreaCode area, LocalDate notified) {
        return silences.stream()
                .anyMatch(office -> office.area().equals(area)
                        && !notified.isBefore(office.first())
                        && !notified.isAfter(office.last()));
    }

    /** Throws if one would strike nothing. */
    void check(Set<AreaCode> areas) {
        Stream.concat(
                        surges.stream().map(Surge::area),
                        silences.stream().map(office -> office.area().text()))
                .filter(named -> areas.stream().noneMatch(code -> code.text().startsWith(named)))
                .findFirst()
                .ifPresent(named -> {
                    throw Failure.usage("the population has no area " + named);
                });
    }

    /** One of each shortly before a day, in the largest places, and large enough to show at any scale. */
    public static Incidents forDemo(Country country, LocalDate day) {
        Map<AreaCode, Residents> people = country.population().areas();
        Map.Entry<String, Double> prefecture = Collections.max(
                people.entrySet().stream()
                        .collect(Collectors.groupingBy(
                                area -> area.getKey().text().substring(0, 2),
                                TreeMap::new,
                                Collectors.summingDouble(area -> area.getValue().total())))
                        .entrySet(),
                Map.Entry.comparingByValue());
        Map.Entry<AreaCode, Residents> town = people.entrySet().stream()
                .max(Comparator.comparing((Map.Entry<AreaCode, Residents> area) ->
                                !area.getKey().text().startsWith(prefecture.getKey()))
                        .thenComparingDouble(area -> area.getValue().total()))
                .orElseThrow();
        // About one person in a hundred dies in a year, and half as many are born.
        double weeklyDeaths = prefecture.getValue() * 0.01 / 52;
        double daysForForty = 40 / (town.getValue().total() * 0.015 / 365);
        return new Incidents(
                List.of(new Surge(
                        prefecture.getKey(), Weeks.of(day) - 5, Math.max(1.3, 1 + 9 / Math.sqrt(weeklyDeaths)))),
                List.of(new SilentOffice(town.getKey(), day.minusDays(14 + (long) Math.min(365, daysForForty)), day)));
    }
}
