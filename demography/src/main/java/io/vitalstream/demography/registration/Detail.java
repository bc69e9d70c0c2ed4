package io.vitalstream.demography.registration;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.population.AgeBand;
import org.jspecify.annotations.Nullable;

/** What is counted about an event, beyond its place and dates. A null field is unknown. */
public sealed interface Detail {

    Kind kind();

    Sex sex();

    /** Null too for an event that has no mother. */
    default @Nullable Integer motherAge() {
        return null;
    }

    record Birth(Sex sex, @Nullable Integer motherAge) implements Detail {
        public Birth {
            checkMotherAge(motherAge);
        }

        @Override
        public Kind kind() {
            return Kind.BIRTH;
        }
    }

    /**
     * A death.
     *
     * @param ageDays completed days, at age 0 only
     * @param maternal null if the registration does not say, and the cause decides
     */
    record Death(
            Sex sex,
            @Nullable Integer age,
            @Nullable Integer ageDays,
            @Nullable IcdCode cause,
            @Nullable Maternal maternal)
            implements Detail {
        public Death {
            check("age", age, 0, AgeBand.OLDEST);
            check("age_days", ageDays, 0, 365);
            if (ageDays != null && (age == null || age != 0)) {
                throw new InvalidField("age_days", "only a death at age 0 has an age in days");
            }
            if (sex == Sex.MALE && maternal != null && maternal != Maternal.NO) {
                throw new InvalidField("maternal", "a male's death cannot be maternal");
            }
        }

        @Override
        public Kind kind() {
            return Kind.DEATH;
        }

        public boolean isInfant() {
            return age != null && age == 0;
        }
    }

    record Stillbirth(
            Sex sex,
            @Nullable Integer motherAge,
            @Nullable Integer gestationWeeks,
            @Nullable StillbirthType type) implements Detail {
        public Stillbirth {
            checkMotherAge(motherAge);
            check("gestation_weeks", gestationWeeks, 12, 50);
        }

        @Override
        public Kind kind() {
            return Kind.STILLBIRTH;
        }
    }

    /** A marriage or a divorce. */
    record Union(Kind kind) implements Detail {
        public Union {
            if (!kind.datesFromNotification()) {
                throw new IllegalArgumentException(kind + " is neither a marriage nor a divorce");
            }
        }

        @Override
        public Sex sex() {
            return Sex.UNKNOWN;
        }
    }

    private static void checkMotherAge(@Nullable Integer age) {
        check("mother_age", age, 8, 75);
    }

    private static void check(String field, @Nullable Integer value, int least, int most) {
        if (value != null && (value < least || value > most)) {
            throw new InvalidField(
                    field, value + " is outside " + least + " to " + most + "; leave it empty if it is unknown");
        }
    }
}
