package io.vitalstream.demography.counts;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.registration.Kind;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The name of a row of {@link Counts}.
 *
 * @param part a cause group's id, or a {@link Subset}'s label; {@code all} in a row that is not split
 */
public record CountsRow(Series series, Kind kind, Sex sex, String part) {
    private static final String ALL = CauseGroup.ALL.id();

    /** No cause group can have this as its id. */
    private static final String UNKNOWN_CAUSE = "?";

    private static final Map<CountsRow, CountsRow> SHARED = new ConcurrentHashMap<>();

    static final Comparator<CountsRow> ORDER = Comparator.comparing(CountsRow::series)
            .thenComparing(CountsRow::kind)
            .thenComparing(CountsRow::sex)
            .thenComparing(CountsRow::part);

    public static CountsRow births(Sex sex) {
        return new CountsRow(Series.BIRTHS_BY_MOTHER_AGE, Kind.BIRTH, sex, ALL);
    }

    public static CountsRow yearlyBirths() {
        return total(Series.BIRTHS_BY_YEAR_AND_MOTHER_AGE, Kind.BIRTH);
    }

    public static CountsRow deaths(Sex sex, CauseGroup cause) {
        return new CountsRow(Series.DEATHS_BY_AGE, Kind.DEATH, sex, cause.id());
    }

    public static CountsRow deathsOfUnknownCause(Sex sex) {
        return new CountsRow(Series.DEATHS_BY_AGE, Kind.DEATH, sex, UNKNOWN_CAUSE);
    }

    public static CountsRow infantDeathsOfUnknownCause() {
        return new CountsRow(Series.INFANT_DEATHS_BY_DAYS, Kind.DEATH, Sex.UNKNOWN, UNKNOWN_CAUSE);
    }

    public static CountsRow quarterDeaths(Sex sex) {
        return new CountsRow(Series.QUARTER_DEATHS_BY_AGE, Kind.DEATH, sex, ALL);
    }

    public static CountsRow infantDeaths(Sex sex, CauseGroup cause) {
        return new CountsRow(Series.INFANT_DEATHS_BY_DAYS, Kind.DEATH, sex, cause.id());
    }

    public static CountsRow monthly(Kind kind, Sex sex) {
        return new CountsRow(Series.EVENTS_BY_MONTH, kind, sex, ALL);
    }

    public static CountsRow monthly(Subset subset) {
        return new CountsRow(Series.SUBSET_BY_MONTH, subset.kind(), Sex.UNKNOWN, Labels.of(subset));
    }

    static CountsRow total(Series series, Kind kind) {
        return new CountsRow(series, kind, Sex.UNKNOWN, ALL);
    }

    /** One object for each name, so that all the areas' keys stay in the processor's cache. */
    CountsRow shared() {
        return SHARED.computeIfAbsent(this, row -> row);
    }

    /** The same in every run, which an enum's hash code is not. */
    long seed() {
        return ((long) Objects.hash(series.name(), kind.name(), sex.name()) << 32) + part.hashCode();
    }

    // A record's own equals and hashCode are slow until they are optimised, and every count is looked up by these.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CountsRow row
                && series == row.series
                && kind == row.kind
                && sex == row.sex
                && part.equals(row.part);
    }

    @Override
    @SuppressWarnings("EnumOrdinal")
    public int hashCode() {
        return ((part.hashCode() * 31 + series.ordinal()) * 31 + kind.ordinal()) * 31 + sex.ordinal();
    }
}
