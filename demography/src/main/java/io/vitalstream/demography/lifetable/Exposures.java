package io.vitalstream.demography.lifetable;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.study.UnitCounts;
import io.vitalstream.demography.study.UnitPopulation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Step 2 of the life table: what each band's deaths are divided by, for each unit. */
final class Exposures {
    private Exposures() {}

    /**
     * The mean of the period's births and those of the same period a year earlier. An open month counts, a year
     * earlier, for the same share as has passed of it.
     */
    static double[] atBirth(Study study, Sex sex) {
        CountsRow row = CountsRow.monthly(Kind.BIRTH, sex);
        int[][] byUnit = study.counts().rows(row);
        double[] births = Arrays.stream(byUnit)
                .mapToDouble(byMonth -> births(study, byMonth, 0))
                .toArray();
        double[] earlier = Arrays.stream(byUnit)
                .mapToDouble(byMonth -> births(study, byMonth, CountingPlan.EARLIER_MONTHS))
                .toArray();
        // A code that was split just before the period still has births in the year before it.
        for (UnitCounts.Split split : study.counts().splits()) {
            List<Integer> successors = split.successors();
            double[] shares = new double[successors.size()];
            Apportioning.spread(
                    births(study, split.counts().get(row), CountingPlan.EARLIER_MONTHS),
                    successors.stream().mapToDouble(unit -> births[unit]).toArray(),
                    shares);
            for (int i = 0; i < shares.length; i++) {
                earlier[successors.get(i)] += shares[i];
            }
        }
        return IntStream.range(0, births.length)
                .mapToDouble(unit -> (births[unit] + earlier[unit]) / 2)
                .toArray();
    }

    private static double births(Study study, int[] byMonth, int monthsEarlier) {
        Window window = study.window();
        double births = 0;
        for (int month = 0; month < window.begunMonths(); month++) {
            double share = monthsEarlier == 0 ? 1 : window.elapsedShare(month, study.today());
            births += share * byMonth[month + CountingPlan.EARLIER_MONTHS - monthsEarlier];
        }
        return births;
    }

    /**
     * {@code Y} times the population moved back three months to the midpoint:
     * {@code P[x…x+n) + (P[x+n] − P[x])/4 + (1 − 1/(8n))·Q[x] + Q[x+n]/40}.
     *
     * @param quarterDeaths {@code Q}, by known age, then unit
     */
    static double[] central(Study study, Sex sex, int position, double[][] quarterDeaths) {
        AgeBand band = DeathAges.band(position);
        UnitPopulation population = study.population();
        double[] within = population.people(sex, band);
        double[] atStart = population.people(sex, AgeBand.single(band.from()));
        double[] atEnd = population.people(sex, AgeBand.single(band.until()));
        double width = band.until() - band.from();
        double[] exposure = new double[within.length];
        for (int unit = 0; unit < exposure.length; unit++) {
            double central = within[unit]
                    + (atEnd[unit] - atStart[unit]) / 4
                    + (1 - 1 / (8 * width)) * quarterDeaths[position][unit]
                    + quarterDeaths[position + 1][unit] / 40;
            exposure[unit] = population.has(unit) ? study.years() * central : 0;
        }
        return exposure;
    }
}
