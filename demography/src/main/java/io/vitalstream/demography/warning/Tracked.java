package io.vitalstream.demography.warning;

import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Nationality;
import java.util.List;
import java.util.Optional;

/** What is counted by the week. The positions are stored in {@link DayCounts}, so values may only be added. */
public enum Tracked {
    BIRTHS,
    /** Of any age, the unknown included. */
    DEATHS,
    DEATHS_0_14,
    DEATHS_15_64,
    DEATHS_65_84,
    DEATHS_85_PLUS;

    static final List<Tracked> ALL = List.of(values());

    /** The narrowest that holds the event; empty for one that is not tracked. */
    public static Optional<Tracked> of(Event event) {
        if (event.nationality() == Nationality.FOREIGN) {
            return Optional.empty();
        }
        if (event.detail() instanceof Detail.Death death) {
            return Optional.of(death.age() == null ? DEATHS : atAge(death.age()));
        }
        return event.kind() == Kind.BIRTH ? Optional.of(BIRTHS) : Optional.empty();
    }

    private static Tracked atAge(int age) {
        if (age < 65) {
            return age < 15 ? DEATHS_0_14 : DEATHS_15_64;
        }
        return age < 85 ? DEATHS_65_84 : DEATHS_85_PLUS;
    }

    /** Births, or deaths of any age. */
    Tracked whole() {
        return this == BIRTHS ? BIRTHS : DEATHS;
    }

    @SuppressWarnings("EnumOrdinal") // See the type.
    int position() {
        return ordinal();
    }
}
