package io.vitalstream.files.registrations;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Ages;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.demography.registration.StillbirthType;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Row;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a row into a registration. Birth dates become ages here, and fields that a kind does not use are dropped. */
public final class RegistrationRows {
    public static final Columns COLUMNS = new Columns(
            List.of("id", "kind"),
            List.of(
                    "revision",
                    "occurred_on",
                    "notified_on",
                    "area",
                    "sex",
                    "age",
                    "age_days",
                    "born_on",
                    "mother_age",
                    "mother_born_on",
                    "cause",
                    "gestation_weeks",
                    "stillbirth_type",
                    "maternal",
                    "nationality",
                    "simulated"));

    static final String VOID = "void";

    private RegistrationRows() {}

    public static Registration read(Row row, LocalDate today) {
        String id = row.text("id");
        int revision = row.has("revision") ? row.whole("revision") : 0;
        if (row.text("kind").equalsIgnoreCase(VOID)) {
            return new Registration(id, revision, Optional.empty());
        }
        Kind kind = Labels.parse(Kind.class, row.text("kind"))
                .orElseThrow(() -> row.invalid("kind", "is not one of " + Labels.list(Kind.class) + ", " + VOID));
        boolean needsOccurred = !kind.datesFromNotification();
        LocalDate occurredOn = needsOccurred || row.has("occurred_on") ? pastDate(row, "occurred_on", today) : null;
        LocalDate notifiedOn = pastDate(row, "notified_on", today);
        if (occurredOn != null) {
            Event.checkOrder(occurredOn, notifiedOn);
        }
        LocalDate date = needsOccurred ? requireNonNull(occurredOn) : notifiedOn;
        Event event = new Event(
                new AreaCode(row.text("area").toLowerCase(Locale.ROOT)),
                date,
                notifiedOn,
                detail(kind, row, date),
                row.has("nationality") ? row.label("nationality", Nationality.class) : Nationality.JAPANESE,
                row.has("simulated") && row.yesOrNo("simulated"));
        return new Registration(id, revision, Optional.of(event));
    }

    private static LocalDate pastDate(Row row, String field, LocalDate today) {
        LocalDate date = row.date(field);
        if (date.isAfter(today)) {
            throw new InvalidField(field, date + " is after today, " + today);
        }
        return date;
    }

    private static Detail detail(Kind kind, Row row, LocalDate date) {
        return switch (kind) {
            case BIRTH -> new Detail.Birth(sex(row), age(row, "mother_age", "mother_born_on", date));
            case DEATH -> death(row, date);
            case STILLBIRTH ->
                new Detail.Stillbirth(
                        sex(row),
                        age(row, "mother_age", "mother_born_on", date),
                        row.optional("gestation_weeks", row::whole),
                        row.optional("stillbirth_type", StillbirthType.class));
            case MARRIAGE, DIVORCE -> new Detail.Union(kind);
        };
    }

    private static Detail death(Row row, LocalDate date) {
        Integer age = age(row, "age", "born_on", date);
        Integer days = row.optional("age_days", row::whole);
        if (age != null && age == 0 && row.has("born_on")) {
            days = agreed(row, "age_days", (int) ChronoUnit.DAYS.between(row.date("born_on"), date), "born_on");
        }
        if (age == null && days != null) {
            age = 0;
        }
        return new Detail.Death(
                sex(row),
                age,
                days,
                row.optional("cause", field -> IcdCode.parse(row.text(field))),
                row.optional("maternal", Maternal.class));
    }

    private static Sex sex(Row row) {
        return row.has("sex") ? row.label("sex", Sex.class) : Sex.UNKNOWN;
    }

    private static @Nullable Integer age(Row row, String ageField, String bornField, LocalDate on) {
        if (!row.has(bornField)) {
            return row.optional(ageField, row::whole);
        }
        LocalDate born = row.date(bornField);
        if (born.isAfter(on)) {
            throw new InvalidField(bornField, "the birth date is after occurred_on, " + on);
        }
        return agreed(row, ageField, Ages.completedYears(born, on), bornField);
    }

    private static int agreed(Row row, String field, int worked, String source) {
        if (row.has(field) && row.whole(field) != worked) {
            throw row.invalid(field, "disagrees with " + source + ", which gives " + worked);
        }
        return worked;
    }
}
