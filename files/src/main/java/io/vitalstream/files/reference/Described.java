package io.vitalstream.files.reference;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.reference.StandardRates;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reference data in words, for receipts and the status. */
public final class Described {
    private Described() {}

    /** One line for each part that a load can replace, under a name for that part. */
    public static Map<String, String> parts(ReferenceData data) {
        Map<String, String> parts = new LinkedHashMap<>();
        if (!data.areas().isEmpty()) {
            parts.put("area list", count(data.areas().size(), "code"));
        }
        if (!data.changes().isEmpty()) {
            parts.put("area changes", count(data.changes().size(), "change"));
        }
        data.populations().stream()
                .sorted(Comparator.comparing(Population::date))
                .forEach(population -> parts.put(
                        "population of " + population.date(),
                        String.format(
                                Locale.ROOT,
                                "%,.0f people in %s",
                                population.total(),
                                count(population.areas().size(), "area"))));
        data.standards().stream()
                .collect(Collectors.groupingBy(
                        rates -> rates.period().id(),
                        TreeMap::new,
                        Collectors.mapping(StandardRates::cause, Collectors.toCollection(LinkedHashSet::new))))
                .forEach((period, causes) -> parts.put("standard of " + period, "causes " + String.join(", ", causes)));
        data.lifeTables()
                .forEach(table -> parts.merge(
                        "life table of region " + table.region() + " for " + table.year(),
                        Labels.of(table.sex()),
                        (first, second) -> first + ", " + second));
        data.causes().list().stream()
                .filter(group -> !CauseGroups.OFFICIAL.list().contains(group))
                .forEach(group -> parts.put("cause group " + group.id(), group.name() + ", " + group.codes()));
        CauseGroups.OFFICIAL.list().stream()
                .filter(group -> data.causes().positionOf(group.id()).isEmpty())
                .forEach(group -> parts.put("cause group " + group.id(), "withdrawn"));
        data.boundaries().ifPresent(boundaries -> parts.put("boundaries", count(boundaries.features(), "feature")));
        return parts;
    }

    /** What a load holds, and what each part takes the place of. */
    public static List<String> load(ReferenceData before, ReferenceLoad load) {
        Map<String, String> old = parts(before);
        List<String> lines = new ArrayList<>();
        parts(ReferenceData.INITIAL.with(load))
                .forEach((part, content) -> lines.add(
                        part + ": " + content + (old.containsKey(part) ? " (replaces " + old.get(part) + ")" : "")));
        return lines;
    }

    private static String count(int number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
