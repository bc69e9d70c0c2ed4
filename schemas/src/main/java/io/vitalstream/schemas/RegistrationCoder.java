package io.vitalstream.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.avro.KindSymbol;
import io.vitalstream.avro.MaternalSymbol;
import io.vitalstream.avro.NationalitySymbol;
import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.avro.SexSymbol;
import io.vitalstream.avro.StillbirthSymbol;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import org.apache.avro.io.BinaryData;
import org.apache.avro.io.BinaryDecoder;
import org.jspecify.annotations.Nullable;

/**
 * The body of a registration in today's schema, field by field. Avro generates no coder for a record with dates, and its
 * general one takes a fifth of a bulk load's time. A property test holds this to Avro's own bytes and values.
 */
@SuppressWarnings("EnumOrdinal") // A generated enum has its symbols in the order that Avro numbers them.
final class RegistrationCoder {

    private static final KindSymbol[] KINDS = KindSymbol.values();
    private static final SexSymbol[] SEXES = SexSymbol.values();
    private static final StillbirthSymbol[] STILLBIRTHS = StillbirthSymbol.values();
    private static final MaternalSymbol[] MATERNAL = MaternalSymbol.values();
    private static final NationalitySymbol[] NATIONALITIES = NationalitySymbol.values();

    private RegistrationCoder() {}

    /** Returns the header, and the body behind it. */
    static byte[] write(byte[] header, RegistrationRecord message) {
        Writer out = new Writer(header);
        out.text(message.getId());
        out.number(message.getRevision());
        out.number(message.getKind().ordinal());
        out.optional(message.getOccurredOn());
        out.optional(message.getNotifiedOn());
        out.optional(message.getArea());
        out.number(message.getSex().ordinal());
        out.optional(message.getAge());
        out.optional(message.getAgeDays());
        out.optional(message.getMotherAge());
        out.optional(message.getCause());
        out.optional(message.getGestationWeeks());
        out.optional(message.getStillbirthType());
        out.optional(message.getMaternal());
        out.number(message.getNationality().ordinal());
        return out.endWith(message.getSimulated());
    }

    /**
     * Null for a body that is not sound, which is left to the general reader and its errors.
     *
     * @param length what no text in the body can be longer than
     */
    static @Nullable RegistrationRecord read(BinaryDecoder body, int length) {
        Reader in = new Reader(body, length);
        try {
            RegistrationRecord message = new RegistrationRecord(
                    in.text(),
                    body.readInt(),
                    KINDS[body.readEnum()],
                    in.optionalDate(),
                    in.optionalDate(),
                    in.isPresent() ? in.text() : null,
                    SEXES[body.readEnum()],
                    in.optionalNumber(),
                    in.optionalNumber(),
                    in.optionalNumber(),
                    in.isPresent() ? in.text() : null,
                    in.optionalNumber(),
                    in.isPresent() ? STILLBIRTHS[body.readEnum()] : null,
                    in.isPresent() ? MATERNAL[body.readEnum()] : null,
                    NATIONALITIES[body.readEnum()],
                    body.readBoolean());
            return body.isEnd() ? message : null;
        } catch (IOException | IndexOutOfBoundsException unsound) {
            return null;
        }
    }

    private record Reader(BinaryDecoder body, int longest) {
        boolean isPresent() throws IOException {
            return Objects.checkIndex(body.readIndex(), 2) == 1;
        }

        String text() throws IOException {
            byte[] text = new byte[Objects.checkIndex(body.readInt(), longest)];
            body.readFixed(text);
            return new String(text, UTF_8);
        }

        @Nullable
        Integer optionalNumber() throws IOException {
            return isPresent() ? body.readInt() : null;
        }

        @Nullable
        LocalDate optionalDate() throws IOException {
            return isPresent() ? LocalDate.ofEpochDay(body.readInt()) : null;
        }
    }

    private static final class Writer {
        /** More than all the numbers of a body take at their longest. */
        private static final int NUMBERS = 80;

        private byte[] bytes;
        private int at;

        Writer(byte[] header) {
            bytes = Arrays.copyOf(header, 2 * NUMBERS);
            at = header.length;
        }

        void number(int value) {
            at += BinaryData.encodeInt(value, bytes, at);
        }

        void text(String value) {
            byte[] text = value.getBytes(UTF_8);
            if (bytes.length < at + text.length + NUMBERS) {
                bytes = Arrays.copyOf(bytes, at + text.length + NUMBERS);
            }
            number(text.length);
            System.arraycopy(text, 0, bytes, at, text.length);
            at += text.length;
        }

        /** The branch of a union with null, and then the value. */
        void optional(@Nullable Object value) {
            number(value == null ? 0 : 1);
            if (value instanceof String text) {
                text(text);
            } else if (value instanceof LocalDate date) {
                number(Math.toIntExact(date.toEpochDay()));
            } else if (value instanceof Enum<?> symbol) {
                number(symbol.ordinal());
            } else if (value != null) {
                number((Integer) value);
            }
        }

        byte[] endWith(boolean value) {
            return Arrays.copyOf(bytes, at + BinaryData.encodeBoolean(value, bytes, at));
        }
    }
}
