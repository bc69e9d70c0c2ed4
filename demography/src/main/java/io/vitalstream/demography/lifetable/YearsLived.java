package io.vitalstream.demography.lifetable;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.reference.RegionalLifeTable;
import java.util.ArrayList;
import java.util.List;

/**
 * Step 4 of the life table: the mean years lived in each band by those who die in it.
 *
 * @param source the region and year of the loaded table, as in {@code 31/2020}, or {@link #APPROXIMATED}
 * @param byBand for ages 0, 1–4, 5–9 … 90–94, and last for 95 and over
 */
public record YearsLived(String source, List<Double> byBand) {
    public static final String APPROXIMATED = "approximated";

    /** How fast death rates rise with age, as a slope of their logarithm: about a doubling in seven years. */
    private static final double GOMPERTZ_SLOPE = 0.095;

    static YearsLived of(RegionalLifeTable table) {
        return new YearsLived(table.region() + "/" + table.year(), table.yearsLived());
    }

    /**
     * Approximates from a region's own rates: Coale and Demeny's West rules under age 5, Greville's formula
     * {@code n/2 − n²/12·(m − k)} from there, and {@code 1/m} from 95. Greville's formula fails at high rates, so it is
     * never taken below the value for a constant hazard.
     *
     * @param rates q at age 0, then m for each band, the last being 95 and over and above 0
     */
    static YearsLived approximate(Sex sex, double[] rates) {
        double q0 = Math.min(rates[0], 0.1);
        List<Double> years = new ArrayList<>();
        years.add(sex == Sex.MALE ? 0.0425 + 2.875 * q0 : 0.05 + 3 * q0);
        years.add(sex == Sex.MALE ? 1.653 - 3.013 * q0 : 1.524 - 1.627 * q0);
        for (int band = 2; band < rates.length - 1; band++) {
            double m = rates[band];
            double greville = 2.5 - 25.0 / 12 * (m - GOMPERTZ_SLOPE);
            years.add(m > GOMPERTZ_SLOPE ? Math.max(greville, 1 / m - 5 / Math.expm1(5 * m)) : greville);
        }
        years.add(1 / rates[rates.length - 1]);
        return new YearsLived(APPROXIMATED, List.copyOf(years));
    }
}
