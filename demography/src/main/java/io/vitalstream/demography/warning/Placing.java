package io.vitalstream.demography.warning;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Geography;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.geography.Places;
import io.vitalstream.demography.geography.Unit;
import io.vitalstream.demography.reference.ReferenceData;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Every code's days, added up for today's nation, prefectures and health centres. */
final class Placing {
    private static final int MOST_YEARS = 20;
    private static final List<Tracked> KINDS = List.of(Tracked.BIRTHS, Tracked.DEATHS);

    /** What is known of one place. Only the nation and the prefectures have triangles. */
    @SuppressWarnings("ArrayRecordComponent") // It is added to in place, and never compared.
    record Sums(Place place, Tally tally, int[] notified, Map<Tracked, Triangle> triangles) {}

    private final Days days;
    private final List<Unit> units;
    private final Sums nation;
    private final Map<String, Sums> prefectures = new TreeMap<>();
    private final List<Sums> centres = new ArrayList<>();
    private final Map<Integer, Sums> centreOfUnit = new HashMap<>();
    private final List<Place> municipalities = new ArrayList<>();
    private final List<List<Silence>> silences = new ArrayList<>();
    private final BitSet simulatedUnits = new BitSet();

    /** Successors take over their predecessors' history, and the parts of a split are pooled. */
    Placing(Map<AreaCode, List<DayCounts>> byCode, ReferenceData reference, LocalDate today) {
        days = days(byCode, today);
        Geography geography = Geography.on(today, reference.areas(), reference.changes(), change -> true);
        units = geography.units();
        List<Place> places = Places.of(units, unit -> true, unit -> false);
        nation = sums(places.get(0));
        places.forEach(this::list);

        Map<Integer, List<DayCounts>> byUnit = new HashMap<>();
        byCode.forEach((code, months) -> {
            List<Integer> covering = geography.unitsFor(code);
            if (covering.size() == 1) {
                byUnit.computeIfAbsent(covering.get(0), unit -> new ArrayList<>())
                        .addAll(months);
            } else if (!code.equals(AreaCode.ABROAD)) {
                add(months, nation.tally(), nation, nation.notified());
            }
        });
        for (int unit = 0; unit < units.size(); unit++) {
            Sums prefecture = prefectureOf(unit);
            List<DayCounts> months = byUnit.getOrDefault(unit, List.of());
            int[] notified = new int[days.count()];
            add(months, centreOfUnit.getOrDefault(unit, prefecture).tally(), prefecture, notified);
            Tally.add(prefecture.notified(), notified);
            silences.add(Silence.in(notified, days));
            simulatedUnits.set(unit, months.stream().anyMatch(DayCounts::isSimulated));
        }
        centres.forEach(
                centre -> prefectureOf(centre.place().units().get(0)).tally().addAll(centre.tally()));
        for (Sums prefecture : prefectures.values()) {
            nation.tally().addAll(prefecture.tally());
            Tally.add(nation.notified(), prefecture.notified());
            nation.triangles()
                    .forEach((kind, triangle) -> triangle.addAll(
                            requireNonNull(prefecture.triangles().get(kind))));
        }
    }

    private static Days days(Map<AreaCode, List<DayCounts>> byCode, LocalDate today) {
        int end = (int) today.toEpochDay();
        List<DayCounts> all = byCode.values().stream()
                .flatMap(List::stream)
                .filter(counts -> !counts.month().isAfter(YearMonth.from(today)))
                .toList();
        LocalDate earliest = all.stream()
                .map(DayCounts::month)
                .min(Comparator.naturalOrder())
                .map(month -> month.atDay(1))
                .orElse(today);
        LocalDate first = Weeks.monday(Weeks.of(Collections.max(List.of(earliest, today.minusYears(MOST_YEARS)))));
        YearMonth recent = all.stream()
                .map(DayCounts::month)
                .max(Comparator.naturalOrder())
                .orElse(YearMonth.from(today))
                .minusMonths(1);
        int[] newest = {(int) first.toEpochDay()};
        all.stream()
                .filter(counts -> !counts.month().isBefore(recent))
                .forEach(counts ->
                        counts.forEach(end, (day, what, delay, count) -> newest[0] = Math.max(newest[0], day + delay)));
        return new Days((int) first.toEpochDay(), newest[0] - 1, end);
    }

    private void list(Place place) {
        switch (place.level()) {
            case PREFECTURE -> prefectures.put(place.code(), sums(place));
            case HEALTH_CENTRE -> {
                Sums centre = new Sums(place, new Tally(days), new int[0], Map.of());
                centres.add(centre);
                place.units().forEach(unit -> centreOfUnit.put(unit, centre));
            }
            case MUNICIPALITY -> municipalities.add(place);
            default -> {}
        }
    }

    private Sums sums(Place place) {
        return new Sums(
                place,
                new Tally(days),
                new int[days.count()],
                KINDS.stream().collect(Collectors.toMap(kind -> kind, kind -> new Triangle(days.asOf()))));
    }

    private void add(List<DayCounts> months, Tally tally, Sums learner, int[] notified) {
        Triangle births = requireNonNull(learner.triangles().get(Tracked.BIRTHS));
        Triangle deaths = requireNonNull(learner.triangles().get(Tracked.DEATHS));
        int first = days.first();
        for (DayCounts counts : months) {
            if (counts.isSimulated()) {
                tally.markSimulated();
            }
            counts.forEach(days.today(), (day, what, delay, count) -> {
                if (day >= first) {
                    tally.add(day, what, delay, count);
                    notified[day + delay - first] += count;
                    (what == Tracked.BIRTHS ? births : deaths).add(day, delay, count);
                }
            });
        }
    }

    Days days() {
        return days;
    }

    Sums nation() {
        return nation;
    }

    Collection<Sums> prefectures() {
        return prefectures.values();
    }

    List<Sums> centresOf(Sums prefecture) {
        return centres.stream()
                .filter(centre -> isIn(centre.place(), prefecture))
                .toList();
    }

    List<Place> municipalitiesOf(Sums prefecture) {
        return municipalities.stream()
                .filter(place -> place.barred().isEmpty() && isIn(place, prefecture))
                .toList();
    }

    /** Those of each of its units. */
    List<Silence> silencesWithin(Place place) {
        return place.units().stream()
                .flatMap(unit -> silences.get(unit).stream())
                .toList();
    }

    boolean isSimulated(Place place) {
        return place.units().stream().anyMatch(simulatedUnits::get);
    }

    private boolean isIn(Place place, Sums prefecture) {
        return units.get(place.units().get(0))
                .prefecture()
                .code()
                .equals(prefecture.place().code());
    }

    private Sums prefectureOf(int unit) {
        return requireNonNull(prefectures.get(units.get(unit).prefecture().code()));
    }
}
