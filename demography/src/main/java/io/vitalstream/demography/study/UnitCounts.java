package io.vitalstream.demography.study;

import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.Series;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Geography;
import io.vitalstream.demography.geography.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A period's counts placed in its units, and what could not be placed. */
public final class UnitCounts {
    private final List<Counts> byUnit = new ArrayList<>();
    private final Map<CountsRow, int[][]> rows = new HashMap<>();
    private final IdentityHashMap<Place, Counts> byMonth = new IdentityHashMap<>();
    private final Map<ToLongFunction<Counts>, long[]> quantities = new HashMap<>();
    private final Counts none;
    private final Counts unknownResidence;
    private final Counts placed;
    private final NavigableMap<AreaCode, Long> unplaced = new TreeMap<>();
    private final List<Split> splits = new ArrayList<>();
    private long abroad;
    private long foreign;

    /** The counts of a code that was split before the period, so that its successors are not pooled. */
    public record Split(Counts counts, List<Integer> successors) {}

    /** Few units change between two fits, so what earlier counts of the same units have gathered is brought up to date. */
    UnitCounts(CountingPlan plan, Map<AreaCode, Counts> byCode, Geography geography, @Nullable UnitCounts earlier) {
        none = earlier == null ? new Counts(plan) : earlier.none;
        geography.units().forEach(unit -> byUnit.add(none));
        unknownResidence = new Counts(plan);
        placed = new Counts(plan);
        new TreeMap<>(byCode).forEach((code, counts) -> place(code, counts, geography.unitsFor(code)));
        placed.addAll(unknownResidence);
        if (earlier == null) {
            byUnit.forEach(placed::addAll);
        } else {
            follow(earlier);
        }
    }

    private void follow(UnitCounts earlier) {
        List<Integer> changed = IntStream.range(0, byUnit.size())
                .filter(unit -> differs(unit, earlier))
                .boxed()
                .toList();
        placed.addAll(moved(earlier.placed, changed, earlier, row -> true));
        placed.subtractAll(earlier.unknownResidence, row -> true);
        earlier.byMonth.forEach(
                (place, before) -> byMonth.put(place, moved(before, place.units(), earlier, UnitCounts::isByMonth)));
        earlier.quantities.forEach((quantity, before) -> {
            long[] now = before.clone();
            changed.forEach(unit -> now[unit] = quantity.applyAsLong(of(unit)));
            quantities.put(quantity, now);
        });
        earlier.rows.forEach((row, before) -> {
            int[][] now = before.clone();
            int[] zeros = none.get(row);
            changed.forEach(unit -> now[unit] = of(unit).view(row, zeros));
            rows.put(row, now);
        });
    }

    /** An earlier sum of some rows, with the changes of these units. */
    private Counts moved(Counts before, List<Integer> units, UnitCounts earlier, Predicate<CountsRow> included) {
        Counts now = new Counts(before.plan());
        now.addAll(before);
        for (int unit : units) {
            if (differs(unit, earlier)) {
                now.subtractAll(earlier.of(unit), included);
                now.addAll(of(unit), included);
            }
        }
        return now;
    }

    private static boolean isByMonth(CountsRow row) {
        return row.series() == Series.EVENTS_BY_MONTH;
    }

    /** A place's events by month, and no other rows. */
    Counts byMonth(Place place) {
        return byMonth.computeIfAbsent(place, unused -> {
            Counts sum = new Counts(none.plan());
            place.units().forEach(unit -> sum.addAll(of(unit), UnitCounts::isByMonth));
            return sum;
        });
    }

    /** False only if both have the very same counts for the unit. */
    @SuppressWarnings("ReferenceEquality")
    boolean differs(int unit, UnitCounts other) {
        return of(unit) != other.of(unit);
    }

    private void place(AreaCode code, Counts counts, List<Integer> units) {
        foreign += counts.foreign();
        if (code.equals(AreaCode.ABROAD)) {
            abroad += counts.total();
        } else if (code.equals(AreaCode.UNKNOWN) || units.size() == 1) {
            if (units.isEmpty()) {
                unknownResidence.addAll(counts);
            } else {
                add(units.get(0), counts);
            }
        } else {
            if (counts.total() > 0) {
                unplaced.put(code, counts.total());
            }
            if (!units.isEmpty()) {
                splits.add(new Split(counts, units));
            }
        }
    }

    /** Nearly every unit has one code, whose counts are shared and not copied. */
    @SuppressWarnings("ReferenceEquality")
    private void add(int unit, Counts counts) {
        Counts before = byUnit.set(unit, counts);
        if (before != none) {
            Counts both = new Counts(counts.plan());
            both.addAll(before);
            both.addAll(counts);
            byUnit.set(unit, both);
        }
    }

    /** Not to be added to. */
    public Counts of(int unit) {
        return byUnit.get(unit);
    }

    /** A quantity by unit. */
    public double[] each(ToDoubleFunction<Counts> quantity) {
        return byUnit.stream().mapToDouble(quantity).toArray();
    }

    /**
     * A quantity by unit, which is not to be written to. Every study that is recounted from this one keeps it up to date, so
     * it is named by a record's value: a lambda would be a new one each time.
     */
    public <Q extends Record & ToLongFunction<Counts>> long[] kept(Q quantity) {
        return quantities.computeIfAbsent(
                quantity, unused -> byUnit.stream().mapToLong(quantity).toArray());
    }

    /** A row's sum, by unit. */
    public double[] totals(CountsRow row) {
        return Arrays.stream(kept(new Total(row))).asDoubleStream().toArray();
    }

    private record Total(CountsRow row) implements ToLongFunction<Counts> {
        @Override
        public long applyAsLong(Counts counts) {
            return Arrays.stream(counts.get(row)).sum();
        }
    }

    /** A row by unit. It is not to be written to. */
    public int[][] rows(CountsRow row) {
        return rows.computeIfAbsent(row, unused -> {
            int[] zeros = none.get(row);
            return byUnit.stream().map(counts -> counts.view(row, zeros)).toArray(int[][]::new);
        });
    }

    public Counts unknownResidence() {
        return unknownResidence;
    }

    /** Every unit and unknown residence together. */
    public Counts national() {
        return placed;
    }

    /** The codes that fit no one unit, with their events in the period. These enter no figure. */
    public NavigableMap<AreaCode, Long> unplaced() {
        return Collections.unmodifiableNavigableMap(unplaced);
    }

    public List<Split> splits() {
        return Collections.unmodifiableList(splits);
    }

    /** Events of Japanese nationals who lived abroad. */
    public long abroad() {
        return abroad;
    }

    /** Events of foreign nationals, wherever they lived. */
    public long foreign() {
        return foreign;
    }
}
