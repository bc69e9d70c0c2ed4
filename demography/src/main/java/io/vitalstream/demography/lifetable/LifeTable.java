package io.vitalstream.demography.lifetable;

import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Interval;
import io.vitalstream.demography.population.AgeBand;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Chiang's abridged life table: steps 5 and 6 of the method, with the conversion of m to q. */
public record LifeTable(List<Row> rows) {
    public static final double RADIX = 100_000;

    /** 0, 1–4, 5–9 … 90–94. The table ends with 95 and over. */
    public static final List<AgeBand> CLOSED_BANDS =
            IntStream.range(0, 20).mapToObj(DeathAges::band).toList();

    /** A band's estimated rate, q at age 0 and m from age 1, with its variance. */
    public record Rate(double value, double variance) {}

    /**
     * One band.
     *
     * @param dying q
     * @param survivors l
     * @param deaths d
     * @param personYears L
     * @param yearsAhead T
     * @param expectancy e; empty at an age that nobody reaches
     */
    public record Row(
            AgeBand band,
            double yearsLived,
            double dying,
            double survivors,
            double deaths,
            double personYears,
            double yearsAhead,
            Optional<Expectancy> expectancy) {}

    /**
     * Life expectancy with both its standard errors.
     *
     * @param standardError from the variance of q, as Chiang's formula asks
     * @param officialStandardError from the variance of m, as the ministry's note has it
     */
    public record Expectancy(double years, double standardError, double officialStandardError) {
        /** The normal interval, held at 0 or more. */
        public Interval interval() {
            return new Interval(Math.max(0, years - Interval.Z * standardError), years + Interval.Z * standardError);
        }
    }

    /**
     * Builds a table.
     *
     * @param rates one for each of {@link #CLOSED_BANDS}
     * @param yearsLived the method's {@code a} for the same bands, and then for 95 and over
     */
    public static LifeTable of(List<Rate> rates, List<Double> yearsLived) {
        int last = CLOSED_BANDS.size();
        if (rates.size() != last || yearsLived.size() != last + 1) {
            throw new IllegalArgumentException("a life table needs " + last + " rates, and years lived for one more");
        }
        double[] q = new double[last + 1];
        double[] varianceOfQ = new double[last];
        double[] l = new double[last + 1];
        l[0] = RADIX;
        for (int x = 0; x < last; x++) {
            Rate rate = rates.get(x);
            double n = width(x);
            double divisor = x == 0 ? 1 : 1 + (n - yearsLived.get(x)) * rate.value();
            q[x] = Math.min(1, n * rate.value() / divisor);
            varianceOfQ[x] = rate.variance() * n * n / Math.pow(divisor, 4);
            l[x + 1] = l[x] * (1 - q[x]);
        }
        q[last] = 1;

        // Step 6 is summed from the top: dividing by l[x] turns each later term's l[t]² into a product of (1 − q)².
        Row[] rows = new Row[last + 1];
        double e = yearsLived.get(last);
        double yearsAhead = e * l[last];
        double variance = 0;
        double officialVariance = 0;
        rows[last] = new Row(
                new AgeBand(95, AgeBand.OPEN),
                e,
                1,
                l[last],
                l[last],
                yearsAhead,
                yearsAhead,
                expectancy(l[last], e, 0, 0));
        for (int x = last - 1; x >= 0; x--) {
            double a = yearsLived.get(x);
            double lost = width(x) - a + e;
            double p = 1 - q[x];
            variance = lost * lost * varianceOfQ[x] + p * p * variance;
            officialVariance = lost * lost * rates.get(x).variance() + p * p * officialVariance;
            e = p * (width(x) + e) + q[x] * a;
            double deaths = l[x] - l[x + 1];
            double personYears = width(x) * l[x + 1] + a * deaths;
            yearsAhead += personYears;
            rows[x] = new Row(
                    CLOSED_BANDS.get(x),
                    a,
                    q[x],
                    l[x],
                    deaths,
                    personYears,
                    yearsAhead,
                    expectancy(l[x], e, variance, officialVariance));
        }
        return new LifeTable(List.of(rows));
    }

    public Set<Flag> flags() {
        return rows.get(rows.size() - 1).expectancy().isEmpty() ? Set.of(Flag.NO_SURVIVORS) : Set.of();
    }

    private static Optional<Expectancy> expectancy(double survivors, double e, double variance, double official) {
        return survivors > 0
                ? Optional.of(new Expectancy(e, Math.sqrt(variance), Math.sqrt(official)))
                : Optional.empty();
    }

    private static int width(int position) {
        return CLOSED_BANDS.get(position).until() - CLOSED_BANDS.get(position).from();
    }
}
