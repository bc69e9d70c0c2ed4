package io.vitalstream.demography.geography;

import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds every level's areas from the units. */
public final class Places {
    private final List<Unit> units;
    private final IntPredicate populated;
    private final IntPredicate borrowed;

    private Places(List<Unit> units, IntPredicate populated, IntPredicate borrowed) {
        this.units = units;
        this.populated = populated;
        this.borrowed = borrowed;
    }

    /**
     * Lists the nation, prefectures, groups and municipalities. An unpublished unit counts only in the first two. A
     * unit with no population counts in none, since its events would have no denominator.
     */
    public static List<Place> of(List<Unit> units, IntPredicate populated, IntPredicate borrowed) {
        return new Places(units, populated, borrowed).all();
    }

    private List<Place> all() {
        List<Place> places = new ArrayList<>();
        List<Integer> everyUnit = IntStream.range(0, units.size()).boxed().toList();
        places.add(sumOf(Level.NATION, new Named(Place.NATION_CODE, "全国"), everyUnit, false));

        Map<Named, List<Integer>> prefectures = byCode();
        everyUnit.forEach(unit -> add(prefectures, units.get(unit).prefecture(), unit));
        prefectures.forEach((named, members) -> places.add(sumOf(Level.PREFECTURE, named, members, false)));

        Level.GROUPS.forEach(level -> places.addAll(groups(level)));
        everyUnit.forEach(unit -> places.add(municipality(unit)));
        return List.copyOf(places);
    }

    private List<Place> groups(Level level) {
        Map<Named, List<Integer>> groups = byCode();
        Set<Named> straddled = new HashSet<>();
        for (int position = 0; position < units.size(); position++) {
            Unit unit = units.get(position);
            if (!unit.isPublished()) {
                continue;
            }
            Optional<Named> group = unit.group(level);
            if (group.isPresent()) {
                add(groups, group.get(), position);
            } else {
                unit.members().stream()
                        .flatMap(area -> Stream.ofNullable(area.groups().get(level)))
                        .forEach(straddled::add);
            }
        }
        return groups.entrySet().stream()
                .map(group -> sumOf(level, group.getKey(), group.getValue(), straddled.contains(group.getKey())))
                .toList();
    }

    private Place sumOf(Level level, Named named, List<Integer> members, boolean straddled) {
        List<Integer> usable = members.stream().filter(populated::test).toList();
        return new Place(
                level,
                named.code(),
                named.name(),
                usable,
                flags(usable, straddled || usable.size() < members.size() ? Set.of(Flag.UNITS_LEFT_OUT) : Set.of()),
                usable.isEmpty() ? Optional.of(Reason.NO_POPULATION) : Optional.empty());
    }

    private Place municipality(int position) {
        Unit unit = units.get(position);
        Optional<Reason> barred = Optional.empty();
        if (!unit.isPublished()) {
            barred = Optional.of(Reason.NOT_PUBLISHED);
        } else if (!populated.test(position)) {
            barred = Optional.of(Reason.NO_POPULATION);
        }
        return new Place(
                Level.MUNICIPALITY,
                unit.code(),
                unit.name(),
                List.of(position),
                flags(List.of(position), unit.isPooled() ? Set.of(Flag.POOLED_UNIT) : Set.of()),
                barred);
    }

    private Set<Flag> flags(List<Integer> members, Set<Flag> own) {
        return members.stream().anyMatch(borrowed::test) ? Flag.union(own, Set.of(Flag.POPULATION_BORROWED)) : own;
    }

    private static Map<Named, List<Integer>> byCode() {
        return new TreeMap<>(Comparator.comparing(Named::code));
    }

    private static void add(Map<Named, List<Integer>> members, Named named, int unit) {
        members.computeIfAbsent(named, unused -> new ArrayList<>()).add(unit);
    }
}
