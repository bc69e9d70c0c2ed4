package io.vitalstream.demography.reference;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.population.AgeBand;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A published life table, which lends the municipal ones its years lived by those who die.
 *
 * @param region {@code 00} for the nation, a prefecture's two digits, or a city's five
 * @param survivors l at ages 0, 1, 5, 10 … 95
 * @param yearsAhead T at the same ages
 */
public record RegionalLifeTable(int year, String region, Sex sex, List<Double> survivors, List<Double> yearsAhead) {

    /** The ages 0, 1, 5, 10 … 95. */
    public static final int AGES = 21;

    public RegionalLifeTable {
        survivors = List.copyOf(survivors);
        yearsAhead = List.copyOf(yearsAhead);
        if (survivors.size() != AGES || yearsAhead.size() != AGES) {
            throw new InvalidField("age", "a life table needs ages 0, 1, 5, 10 and so on to 95");
        }
        for (int i = 0; i < AGES; i++) {
            AgeBand band = DeathAges.band(i);
            if (!(survivors.get(i) > (i + 1 < AGES ? survivors.get(i + 1) : 0))) {
                throw new InvalidField("lx", "lx must fall after age " + band.from() + ", and stay above 0");
            }
            double lived = yearsLived(survivors, yearsAhead, i);
            if (!(lived > 0 && lived <= (i + 1 < AGES ? band.until() - band.from() : AgeBand.OLDEST - 95))) {
                throw new InvalidField(
                        "Tx",
                        String.format(
                                Locale.ROOT,
                                "lx and Tx imply that those who die in the band from age %d live %.2f years in it",
                                band.from(),
                                lived));
            }
        }
    }

    /** {@code a = (L − n·l[x+n]) / d} for each band, and last {@code T[95] / l[95]}. */
    public List<Double> yearsLived() {
        return IntStream.range(0, AGES)
                .mapToObj(i -> yearsLived(survivors, yearsAhead, i))
                .toList();
    }

    private static double yearsLived(List<Double> l, List<Double> t, int i) {
        if (i == AGES - 1) {
            return t.get(i) / l.get(i);
        }
        AgeBand band = DeathAges.band(i);
        return (t.get(i) - t.get(i + 1) - (band.until() - band.from()) * l.get(i + 1)) / (l.get(i) - l.get(i + 1));
    }
}
