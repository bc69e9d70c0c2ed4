package io.vitalstream.schemas;

import io.vitalstream.avro.KindSymbol;
import io.vitalstream.avro.MaternalSymbol;
import io.vitalstream.avro.NationalitySymbol;
import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.avro.SexSymbol;
import io.vitalstream.avro.StillbirthSymbol;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.demography.registration.StillbirthType;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Registrations to and from their messages. */
public final class RegistrationMapping {
    private RegistrationMapping() {}

    public static RegistrationRecord write(Registration registration) {
        if (registration.event().isEmpty()) {
            return RegistrationRecord.newBuilder()
                    .setId(registration.id())
                    .setRevision(registration.revision())
                    .setKind(KindSymbol.VOID)
                    .build();
        }
        Event event = registration.event().get();
        Detail.Death death = event.detail() instanceof Detail.Death given ? given : null;
        Detail.Stillbirth still = event.detail() instanceof Detail.Stillbirth given ? given : null;
        // The constructor, since the builder looks up a default for each field that is left unset.
        return new RegistrationRecord(
                registration.id(),
                registration.revision(),
                Symbols.write(KindSymbol.class, event.kind()),
                event.kind().datesFromNotification() ? null : event.date(),
                event.notifiedOn(),
                event.area().text(),
                Symbols.write(SexSymbol.class, event.detail().sex()),
                death == null ? null : death.age(),
                death == null ? null : death.ageDays(),
                event.detail().motherAge(),
                death == null || death.cause() == null ? null : death.cause().toString(),
                still == null ? null : still.gestationWeeks(),
                still == null || still.type() == null ? null : Symbols.write(StillbirthSymbol.class, still.type()),
                death == null || death.maternal() == null
                        ? null
                        : Symbols.write(MaternalSymbol.class, death.maternal()),
                Symbols.write(NationalitySymbol.class, event.nationality()),
                event.simulated());
    }

    /** Applies the same checks as ingest, since a message can come straight from another producer. */
    public static Registration read(RegistrationRecord message) {
        if (message.getKind() == KindSymbol.VOID) {
            return new Registration(message.getId(), message.getRevision(), Optional.empty());
        }
        Kind kind = Symbols.read(Kind.class, "kind", message.getKind());
        LocalDate notifiedOn = required("notified_on", message.getNotifiedOn());
        Event event = new Event(
                new AreaCode(required("area", message.getArea())),
                kind.datesFromNotification() ? notifiedOn : required("occurred_on", message.getOccurredOn()),
                notifiedOn,
                detail(kind, message),
                Symbols.read(Nationality.class, "nationality", message.getNationality()),
                message.getSimulated());
        return new Registration(message.getId(), message.getRevision(), Optional.of(event));
    }

    private static Detail detail(Kind kind, RegistrationRecord message) {
        Sex sex = Symbols.read(Sex.class, "sex", message.getSex());
        return switch (kind) {
            case BIRTH -> new Detail.Birth(sex, message.getMotherAge());
            case DEATH ->
                new Detail.Death(
                        sex,
                        message.getAge(),
                        message.getAgeDays(),
                        message.getCause() == null ? null : IcdCode.parse(message.getCause()),
                        message.getMaternal() == null
                                ? null
                                : Symbols.read(Maternal.class, "maternal", message.getMaternal()));
            case STILLBIRTH ->
                new Detail.Stillbirth(
                        sex,
                        message.getMotherAge(),
                        message.getGestationWeeks(),
                        message.getStillbirthType() == null
                                ? null
                                : Symbols.read(StillbirthType.class, "stillbirth_type", message.getStillbirthType()));
            case MARRIAGE, DIVORCE -> new Detail.Union(kind);
        };
    }

    private static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidField(field, "a value is required");
        }
        return value;
    }
}
