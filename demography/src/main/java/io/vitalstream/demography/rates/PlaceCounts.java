package io.vitalstream.demography.rates;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.counts.InfantAges;
import io.vitalstream.demography.counts.Subset;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** One place's counts, with the sums and caveats that its rates are made of. */
final class PlaceCounts {
    private final Study study;
    private final Place place;
    private final Counts counts;
    private final Map<Kind, Set<Flag>> flags = new EnumMap<>(Kind.class);
    private final Map<Quantity, Set<Flag>> ofTotals = new EnumMap<>(Quantity.class);

    /** Only the chosen rows are summed over the place's units. */
    PlaceCounts(Study study, Place place, Predicate<CountsRow> needed) {
        this.study = study;
        this.place = place;
        counts = new Counts(study.plan());
        place.units().forEach(unit -> counts.addAll(study.counts().of(unit), needed));
        if (place.level() == Level.NATION) {
            counts.addAll(study.counts().unknownResidence(), needed);
        }
    }

    Place place() {
        return place;
    }

    Counts counts() {
        return counts;
    }

    /** A row, summed over the sexes. */
    int[] row(Sexes sexes, Function<Sex, CountsRow> row) {
        return sexes.events().stream()
                .map(sex -> counts.get(row.apply(sex)))
                .reduce((sum, next) -> {
                    Arrays.setAll(sum, i -> sum[i] + next[i]);
                    return sum;
                })
                .orElseThrow();
    }

    double total(Kind kind, Sexes sexes) {
        int[] byMonth = row(sexes, sex -> CountsRow.monthly(kind, sex));
        return sum(byMonth, CountingPlan.EARLIER_MONTHS, byMonth.length);
    }

    double total(Subset subset) {
        int[] byMonth = counts.get(CountsRow.monthly(subset));
        return sum(byMonth, 0, byMonth.length);
    }

    /** Infant deaths in the first bands of {@link InfantAges}. */
    double infantDeaths(Sexes sexes, CauseGroup cause, int bands) {
        return sum(row(sexes, sex -> CountsRow.infantDeaths(sex, cause)), 0, bands);
    }

    static double sum(int[] row, int from, int until) {
        double sum = 0;
        for (int i = from; i < until; i++) {
            sum += row[i];
        }
        return sum;
    }

    Set<Flag> flags(Kind kind) {
        return flags.computeIfAbsent(kind, unused -> {
            Set<Flag> all = study.flags(kind, place);
            if (place.level() == Level.NATION
                    && study.counts().unknownResidence().total(kind) > 0) {
                all.add(Flag.INCLUDES_UNKNOWN_RESIDENCE);
            }
            return all;
        });
    }

    /** Also says when events that might belong in the total lack the detail to tell. */
    Set<Flag> flags(Quantity quantity) {
        return ofTotals.computeIfAbsent(quantity, this::flagsOf);
    }

    private Set<Flag> flagsOf(Quantity quantity) {
        Set<Flag> vague = switch (quantity) {
            case NEONATAL_DEATHS, EARLY_NEONATAL_DEATHS ->
                ifVague(row(Sexes.ALL, sex -> CountsRow.infantDeaths(sex, CauseGroup.ALL)));
            case SPONTANEOUS_STILLBIRTHS,
                    INDUCED_STILLBIRTHS,
                    LATE_STILLBIRTHS,
                    LATE_SPONTANEOUS_STILLBIRTHS,
                    LATE_INDUCED_STILLBIRTHS ->
                Flag.ifVague(total(Subset.VAGUE_STILLBIRTHS), total(Kind.STILLBIRTH, Sexes.ALL));
            default -> Set.of();
        };
        Set<Flag> ofKind = quantity.kind().map(this::flags).orElse(Set.of());
        return vague.isEmpty() ? ofKind : Flag.union(ofKind, vague);
    }

    /** For a row by age, whose last position is unknown age. */
    static Set<Flag> ifVague(int[] byAge) {
        return Flag.ifVague(byAge[byAge.length - 1], sum(byAge, 0, byAge.length));
    }

    /** For a rate of one cause group. */
    Set<Flag> ifCausesVague(Sexes sexes) {
        return Flag.ifVague(
                sum(row(sexes, CountsRow::deathsOfUnknownCause), 0, DeathAges.SIZE),
                sum(row(sexes, sex -> CountsRow.deaths(sex, CauseGroup.ALL)), 0, DeathAges.SIZE));
    }
}
