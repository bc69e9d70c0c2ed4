package io.vitalstream.demography.study;

import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.period.Basis;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.registration.Kind;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Judges how much of a period the data covers. */
final class Coverage {
    private Coverage() {}

    /** The flags that every figure of the period carries. */
    static Set<Flag> flags(Counts national, UnitPopulation population, LocalDate today) {
        Window window = national.plan().window();
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        if (national.simulated() > 0) {
            flags.add(Flag.SIMULATED);
        }
        if (window.finishedMonths(today) < window.months()) {
            flags.add(Flag.PERIOD_OPEN);
        } else if (!today.isAfter(Basis.cutOff(window.last().getYear()))) {
            flags.add(Flag.BEFORE_CUT_OFF);
        }
        if (population.isDistantFrom(window.populationDate())) {
            flags.add(Flag.POPULATION_DISTANT);
        }
        return flags;
    }

    /** The gaps in one kind's history. Kinds are judged apart, since an office may load more years of one. */
    static Set<Flag> gaps(Counts national, Kind kind, LocalDate today) {
        Window window = national.plan().window();
        IntPredicate empty = month -> national.inMonth(kind, month) == 0;
        int first = national.firstMonthWith(kind);
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        if (first > 0) {
            flags.add(Flag.BEGINS_BEFORE_DATA);
        }
        if (IntStream.range(Math.max(0, first), window.finishedMonths(today)).anyMatch(empty)) {
            flags.add(Flag.MONTHS_WITHOUT_DATA);
        }
        return flags;
    }
}
