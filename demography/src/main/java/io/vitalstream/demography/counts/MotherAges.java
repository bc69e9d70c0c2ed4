package io.vitalstream.demography.counts;

import io.vitalstream.demography.population.AgeBand;
import org.jspecify.annotations.Nullable;

/** The age axis of birth counts: under 15, each year from 15 to 49, 50 and over, and then unknown. */
public final class MotherAges {
    /** The number of positions of known age, which is also the position of unknown age. */
    public static final int KNOWN = 37;

    public static final int SIZE = KNOWN + 1;

    private MotherAges() {}

    public static int positionOf(@Nullable Integer age) {
        return age == null ? KNOWN : Math.max(14, Math.min(50, age)) - 14;
    }

    /** The births of a row in a band within 15–49. Younger mothers count at 15, and older ones at 49. */
    public static double sum(int[] row, AgeBand band) {
        double sum = 0;
        int last = band.until() == 50 ? KNOWN - 1 : positionOf(band.until() - 1);
        for (int position = band.from() == 15 ? 0 : positionOf(band.from()); position <= last; position++) {
            sum += row[position];
        }
        return sum;
    }
}
