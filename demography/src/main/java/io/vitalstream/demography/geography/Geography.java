package io.vitalstream.demography.geography;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The units of one period, and the unit that each code's events and people belong to. */
public final class Geography {
    private final List<Unit> units;
    private final Map<AreaCode, Integer> unitOfValidCode = new HashMap<>();
    private final Succession succession;

    private Geography(List<Unit> units, Succession succession) {
        this.units = units;
        this.succession = succession;
        for (int unit = 0; unit < units.size(); unit++) {
            for (Area member : units.get(unit).members()) {
                unitOfValidCode.put(member.code(), unit);
            }
        }
    }

    /**
     * Draws the units valid on a day.
     *
     * @param predated true for a change that some of the events or people to be placed are from before. If it is a
     *     split, its successors are pooled, since nothing says which of them a person lived in.
     */
    public static Geography on(
            LocalDate day, List<Area> areas, List<AreaChange> changes, Predicate<AreaChange> predated) {
        Map<AreaCode, Set<Area>> pools = new HashMap<>();
        areas.stream().filter(area -> area.isValidOn(day)).forEach(area -> pools.put(area.code(), Set.of(area)));
        Succession succession = new Succession(Set.copyOf(pools.keySet()), changes, day);
        for (AreaChange change : changes) {
            if (!change.date().isAfter(day) && predated.test(change)) {
                Set<Area> pool = new HashSet<>();
                for (AreaCode end : List.of(change.from(), change.to())) {
                    succession.standingFor(end).forEach(code -> pool.addAll(pools.getOrDefault(code, Set.of())));
                }
                pool.forEach(area -> pools.put(area.code(), pool));
            }
        }
        List<Unit> units = pools.values().stream()
                .distinct()
                .map(pool -> new Unit(List.copyOf(pool)))
                .sorted(Comparator.comparing(unit -> unit.members().get(0).code()))
                .toList();
        return new Geography(units, succession);
    }

    /** In order of code. Other classes refer to a unit by its position here. */
    public List<Unit> units() {
        return units;
    }

    /** The units that cover a code's ground: one as a rule, none for a code that fits nowhere, more for a split. */
    public List<Integer> unitsFor(AreaCode code) {
        Integer unit = unitOfValidCode.get(code);
        if (unit != null) {
            return List.of(unit);
        }
        return succession.standingFor(code).stream()
                .map(unitOfValidCode::get)
                .distinct()
                .toList();
    }
}
