package io.vitalstream.demography.rates;

import io.vitalstream.demography.Sex;
import java.util.List;

/** Whom a rate is about. Events of unknown sex count for {@link #ALL} alone. */
enum Sexes {
    ALL,
    MALE,
    FEMALE;

    List<Sex> events() {
        return this == ALL ? List.of(Sex.values()) : people();
    }

    List<Sex> people() {
        return this == ALL ? Sex.KNOWN : List.of(this == MALE ? Sex.MALE : Sex.FEMALE);
    }
}
