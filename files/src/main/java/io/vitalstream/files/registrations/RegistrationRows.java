package io.vitalstream.files.registrations;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.registration.Ages;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.demography.registration.StillbirthType;
import io.vitalstream.files.read.AreaCodes;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.Words;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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

    private static final List<String> VOID = List.of("void", "取消", "取消し", "取り消し", "削除");

    private RegistrationRows() {}

    /** A table whose sound rows become registrations. The area list helps to read codes that lost a zero. */
    public static Table table(
            List<Area> areas, LocalDate today, Consumer<Registration> registrations, Consumer<Refusal> refusals) {
        return new Table(COLUMNS, row -> registrations.accept(read(row, today)), refusals)
                .with(AreaCodes.ofEvents(areas));
    }

    private static Registration read(Row row, LocalDate today) {
        String id = row.id("id");
        int revision = row.has("revision") ? row.whole("revision") : 0;
        Kind kind = Words.parse(Kind.class, row.text("kind")).orElse(null);
        if (kind == null) {
            if (VOID.contains(Words.word(row.text("kind")))) {
                return new Registration(id, revision, Optional.empty());
            }
            throw row.invalid("kind", "is not one of " + Labels.list(Kind.class) + ", void");
        }
        boolean needsOccurred = !kind.datesFromNotification();
        LocalDate occurredOn = needsOccurred || row.has("occurred_on") ? pastDate(row, "occurred_on", today) : null;
        LocalDate notifiedOn = pastDate(row, "notified_on", today);
        if (occurredOn != null) {
            Event.checkOrder(occurredOn, notifiedOn);
        }
        LocalDate date = needsOccurred ? requireNonNull(occurredOn) : notifiedOn;
        Event event = new Event(
                row.residence("area"),
                date,
                notifiedOn,
                detail(kind, row, field -> age(row, field, date)),
                nationality(row),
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

    /** Reads the value of a field that may be unknown. */
    @FunctionalInterface
    public interface AgeReader {
        @Nullable
        Integer read(String field);
    }

    /**
     * What a row says about its event.
     *
     * @param ages reads {@code age}, {@code age_days} and {@code mother_age}
     */
    public static Detail detail(Kind kind, Row row, AgeReader ages) {
        return switch (kind) {
            case BIRTH -> new Detail.Birth(sex(row), motherAge(ages));
            case DEATH -> death(row, ages.read("age"), ages.read("age_days"));
            case STILLBIRTH ->
                new Detail.Stillbirth(
                        sex(row),
                        motherAge(ages),
                        row.optional("gestation_weeks", row::whole),
                        row.optional("stillbirth_type", StillbirthType.class));
            case MARRIAGE, DIVORCE -> new Detail.Union(kind);
        };
    }

    /** A mother's age in the deceased's column would otherwise be dropped, and the birth with it from the TFR. */
    private static @Nullable Integer motherAge(AgeReader ages) {
        Integer age = ages.read("mother_age");
        Integer misplaced = age == null ? ages.read("age") : null;
        if (misplaced != null && misplaced > 0) {
            throw new InvalidField(
                    "mother_age",
                    "it is empty, and age or born_on is not a newborn's; if that is the mother's, move or map it here");
        }
        return age;
    }

    public static Nationality nationality(Row row) {
        // One that is said to be unknown is refused: the event might not belong in any rate.
        return row.raw("nationality").isEmpty() || row.isNil("nationality")
                ? Nationality.JAPANESE
                : row.label("nationality", Nationality.class);
    }

    private static Detail death(Row row, @Nullable Integer age, @Nullable Integer days) {
        return new Detail.Death(
                sex(row),
                age == null && days != null ? Integer.valueOf(0) : age,
                days,
                row.optional("cause", field -> IcdCode.parse(row.text(field))),
                row.optional("maternal", Maternal.class));
    }

    private static Sex sex(Row row) {
        return row.has("sex") ? row.label("sex", Sex.class) : Sex.UNKNOWN;
    }

    private static @Nullable Integer age(Row row, String field, LocalDate on) {
        String bornField = field.equals("mother_age") ? "mother_born_on" : "born_on";
        if (!row.has(bornField)) {
            return row.optional(field, row::whole);
        }
        LocalDate born = row.date(bornField);
        if (born.isAfter(on)) {
            throw new InvalidField(bornField, "the birth date is after occurred_on, " + on);
        }
        int years = Ages.completedYears(born, on);
        if (!field.equals("age_days")) {
            return agreed(row, field, years, bornField);
        }
        return years > 0
                ? row.optional(field, row::whole)
                : Integer.valueOf(agreed(row, field, (int) ChronoUnit.DAYS.between(born, on), bornField));
    }

    private static int agreed(Row row, String field, int worked, String source) {
        if (row.has(field) && row.whole(field) != worked) {
            throw row.invalid(field, "disagrees with " + source + ", which gives " + worked);
        }
        return worked;
    }
}
