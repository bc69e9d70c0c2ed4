package io.vitalstream.demography;

import java.util.List;

public enum Sex {
    MALE,
    FEMALE,
    UNKNOWN;

    /** The sexes that have a population, and so a rate. */
    public static final List<Sex> KNOWN = List.of(MALE, FEMALE);
}
