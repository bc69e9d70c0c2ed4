package io.vitalstream.demography.study;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.period.Basis;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.registration.Kind;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Judges how much of a period the data covers, in the nation and in each prefecture. Kinds of event are judged apart. */
final class Coverage {
    /** A run of empty months in which this many events were due has a chance of 1 in 160,000. */
    private static final double TOO_MANY_MISSED = 12;

    private final Window window;
    private final int finished;
    private final Map<Kind, Set<Flag>> national = new EnumMap<>(Kind.class);
    private final Map<Kind, Map<String, Set<Flag>>> byPrefecture = new EnumMap<>(Kind.class);

    Coverage(UnitCounts counts, UnitPopulation population, List<Place> places, LocalDate today) {
        window = counts.national().plan().window();
        finished = window.finishedMonths(today);
        double[] people = population.totals();
        double everyone = Arrays.stream(people).sum();
        Set<Flag> common = common(counts.national(), population, today);
        for (Kind kind : Kind.values()) {
            national.put(kind, Flag.union(common, gaps(counts.national(), kind, TOO_MANY_MISSED)));
            byPrefecture.put(kind, new TreeMap<>());
        }
        for (Place prefecture : places.stream()
                .filter(place -> place.level() == Level.PREFECTURE)
                .toList()) {
            Counts own = counts.byMonth(prefecture);
            boolean unplaced = counts.unplaced().keySet().stream()
                    .anyMatch(code -> code.text().startsWith(prefecture.code()));
            double share = everyone > 0 ? prefecture.sum(people) / everyone : 0;
            byPrefecture.forEach((kind, flags) -> {
                Set<Flag> found =
                        gaps(own, kind, share * counts.national().total(kind) / Math.max(1, window.begunMonths()));
                found.removeAll(national(kind));
                flags.put(prefecture.code(), Flag.union(found, unplaced ? Set.of(Flag.UNPLACED_EVENTS) : Set.of()));
            });
        }
    }

    /** What holds for every figure of this kind. */
    Set<Flag> national(Kind kind) {
        return requireNonNull(national.get(kind));
    }

    /** What holds besides for each prefecture's figures, all of which its priors tie together. */
    Map<String, Set<Flag>> byPrefecture(Kind kind) {
        return requireNonNull(byPrefecture.get(kind));
    }

    private Set<Flag> common(Counts all, UnitPopulation population, LocalDate today) {
        Set<Flag> flags = Flag.union(population.flagsFor(window.populationDate()));
        if (all.simulated() > 0) {
            flags.add(Flag.SIMULATED);
        }
        if (finished < window.months()) {
            flags.add(Flag.PERIOD_OPEN);
        } else if (!today.isAfter(Basis.cutOff(window.last().getYear()))) {
            flags.add(Flag.BEFORE_CUT_OFF);
        }
        return flags;
    }

    /** A prefecture's empty months are a gap only if chance cannot explain them. Any empty month of the nation's is. */
    private Set<Flag> gaps(Counts counts, Kind kind, double dueEachMonth) {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        int first = counts.firstMonthWith(kind);
        if (first * dueEachMonth >= TOO_MANY_MISSED) {
            flags.add(Flag.BEGINS_BEFORE_DATA);
        }
        int run = 0;
        for (int month = Math.max(0, first); month < finished; month++) {
            run = counts.inMonth(kind, month) == 0 ? run + 1 : 0;
            if (run * dueEachMonth >= TOO_MANY_MISSED) {
                flags.add(Flag.MONTHS_WITHOUT_DATA);
            }
        }
        return flags;
    }
}
