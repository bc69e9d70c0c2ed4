package io.vitalstream.demography.counts;

import org.jspecify.annotations.Nullable;

/** The age axis of infant deaths, in completed days: 0, 1–6, 7–27, 28–90, 91–181, 182–365, and then unknown. */
public final class InfantAges {
    private static final int[] STARTS = {0, 1, 7, 28, 91, 182, 366};

    /** The number of bands of known age, which is also the position of unknown age. */
    public static final int KNOWN = STARTS.length - 1;

    public static final int SIZE = KNOWN + 1;

    /** The number of bands under 7 days. */
    public static final int EARLY_NEONATAL = 2;

    /** The number of bands under 28 days. */
    public static final int NEONATAL = 3;

    private InfantAges() {}

    public static int positionOf(@Nullable Integer days) {
        int position = 0;
        while (position < KNOWN && (days == null || days >= STARTS[position + 1])) {
            position++;
        }
        return position;
    }

    /** Such as {@code 7-27d}. */
    public static String label(int position) {
        if (position == KNOWN) {
            return "unknown";
        }
        return position == 0 ? "0d" : STARTS[position] + "-" + (STARTS[position + 1] - 1) + "d";
    }
}
