package io.vitalstream.demography.counts;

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

    /** The fertile age that a position counts at: younger mothers at 15, and older ones at 49. */
    public static int fertileAge(int position) {
        return Math.max(15, Math.min(49, position + 14));
    }
}
