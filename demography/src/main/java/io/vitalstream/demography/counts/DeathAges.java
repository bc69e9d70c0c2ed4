package io.vitalstream.demography.counts;

import io.vitalstream.demography.population.AgeBand;
import org.jspecify.annotations.Nullable;

/** The age axis of death counts: 0, 1–4, 5–9 … 95–99, 100+, and then unknown. */
public final class DeathAges {
    /** The number of bands of known age, which is also the position of unknown age. */
    public static final int KNOWN = 22;

    public static final int SIZE = KNOWN + 1;

    private DeathAges() {}

    public static int positionOf(@Nullable Integer age) {
        if (age == null) {
            return KNOWN;
        }
        return age == 0 ? 0 : Math.min(age / 5 + 1, KNOWN - 1);
    }

    public static AgeBand band(int position) {
        return new AgeBand(start(position), position == KNOWN - 1 ? AgeBand.OPEN : start(position + 1));
    }

    /** The deaths of a row in a band whose ends are ends of this axis's bands. */
    public static double sum(int[] row, AgeBand band) {
        double sum = 0;
        for (int position = positionOf(band.from()); position < KNOWN && start(position) < band.until(); position++) {
            sum += row[position];
        }
        return sum;
    }

    private static int start(int position) {
        return position < 2 ? position : 5 * (position - 1);
    }
}
