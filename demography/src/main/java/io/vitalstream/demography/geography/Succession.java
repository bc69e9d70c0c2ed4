package io.vitalstream.demography.geography;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Follows a code through the area changes to the codes that stand for it on one day. */
final class Succession {
    private final Set<AreaCode> valid;
    private final LocalDate day;
    private final Map<AreaCode, List<AreaChange>> byOld;
    private final Map<AreaCode, List<AreaChange>> byNew;

    Succession(Set<AreaCode> valid, List<AreaChange> changes, LocalDate day) {
        this.valid = valid;
        this.day = day;
        this.byOld = changes.stream().collect(Collectors.groupingBy(AreaChange::from));
        this.byNew = changes.stream().collect(Collectors.groupingBy(AreaChange::to));
    }

    /** The codes valid on the day that cover this code's ground. Empty if any of that ground is unaccounted for. */
    Set<AreaCode> standingFor(AreaCode code) {
        return follow(code, new HashSet<>());
    }

    private Set<AreaCode> follow(AreaCode code, Set<AreaCode> path) {
        if (valid.contains(code)) {
            return Set.of(code);
        }
        if (!path.add(code)) {
            return Set.of();
        }
        List<AreaCode> next = byOld.getOrDefault(code, List.of()).stream()
                .filter(change -> !change.date().isAfter(day))
                .map(AreaChange::to)
                .toList();
        Set<AreaCode> found = new TreeSet<>();
        for (AreaCode step : next.isEmpty() ? earlierName(code) : next) {
            Set<AreaCode> further = follow(step, new HashSet<>(path));
            if (further.isEmpty()) {
                return Set.of();
            }
            found.addAll(further);
        }
        return found;
    }

    /** A code that begins after the day can be read back only where it is another code's whole ground, renamed. */
    private List<AreaCode> earlierName(AreaCode code) {
        List<AreaChange> origins = byNew.getOrDefault(code, List.of());
        boolean renamed = origins.size() == 1
                && origins.get(0).date().isAfter(day)
                && byOld.getOrDefault(origins.get(0).from(), List.of()).size() == 1;
        return renamed ? List.of(origins.get(0).from()) : List.of();
    }
}
