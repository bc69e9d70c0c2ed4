package io.vitalstream.schemas;

import io.vitalstream.avro.RegistrationRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;

/** Avro's single-object encoding: two marker bytes, the writer's schema fingerprint, then the body. */
public final class Messages {
    private static final int HEADER = 10;
    private static final EncoderFactory BUFFERED = new EncoderFactory().configureBufferSize(256);

    private static final byte[] REGISTRATION = header(RegistrationRecord.getClassSchema());

    @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
    private record Writing(byte[] header, DatumWriter<SpecificRecord> body) {}

    private static final Map<Class<?>, Writing> WRITERS = new ConcurrentHashMap<>();
    private static final Map<Long, DatumReader<SpecificRecord>> READERS = new ConcurrentHashMap<>();

    private Messages() {}

    public static byte[] encode(SpecificRecord message) {
        if (message instanceof RegistrationRecord registration) {
            return RegistrationCoder.write(REGISTRATION, registration);
        }
        Writing writing = WRITERS.computeIfAbsent(message.getClass(), type -> writing(message));
        ByteArrayOutputStream out = new ByteArrayOutputStream(96);
        out.writeBytes(writing.header());
        try {
            BinaryEncoder body = BUFFERED.binaryEncoder(out, null);
            writing.body().write(message, body);
            body.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /**
     * Reads a message of this type, written with any released schema of it.
     *
     * @throws Undecodable and nothing else, whatever the bytes are
     */
    public static <T extends SpecificRecord> T decode(byte[] bytes, Class<T> type) {
        if (type == RegistrationRecord.class
                && bytes.length > HEADER
                && Arrays.equals(bytes, 0, HEADER, REGISTRATION, 0, HEADER)) {
            RegistrationRecord registration = RegistrationCoder.read(body(bytes), bytes.length);
            if (registration != null) {
                return type.cast(registration);
            }
        }
        Schema writer = check(bytes, type);
        try {
            return type.cast(READERS.computeIfAbsent(fingerprint(bytes), unused -> reader(writer))
                    .read(null, body(bytes)));
        } catch (IOException | RuntimeException e) {
            throw misfit(writer, e);
        }
    }

    /** Reads any of the project's messages. */
    public static SpecificRecord decode(byte[] bytes) {
        return decode(bytes, SpecificRecord.class);
    }

    /**
     * Checks a message's type and framing without reading it, and returns the schema that it was written with. Avro
     * allocates whatever length a string claims; skipping allocates nothing, and finds a false claim.
     */
    public static Schema check(byte[] bytes, Class<? extends SpecificRecord> type) {
        if (bytes.length < HEADER || bytes[0] != (byte) 0xC3 || bytes[1] != 0x01) {
            throw new Undecodable("it does not begin with Avro's single-object marker");
        }
        Schema writer = SchemaRegister.all().get(fingerprint(bytes));
        if (writer == null) {
            throw new Undecodable(
                    "its schema, " + SchemaRegister.hex(fingerprint(bytes)) + ", is not one that this version has");
        }
        if (type != SpecificRecord.class && !type.getName().equals(writer.getFullName())) {
            throw new Undecodable("it is a " + writer.getName() + ", not a " + type.getSimpleName());
        }
        try {
            BinaryDecoder body = body(bytes);
            GenericDatumReader.skip(writer, body);
            if (body.isEnd()) {
                return writer;
            }
        } catch (IOException | RuntimeException e) {
            throw misfit(writer, e);
        }
        throw new Undecodable("it has bytes after the end of its " + writer.getName());
    }

    /** For a Kafka client or a Streams topology. Null, a tombstone, passes through. */
    public static <T extends SpecificRecord> Serde<T> serde(Class<T> type) {
        return Serdes.serdeFrom(
                (topic, message) -> message == null ? null : encode(message),
                (topic, bytes) -> bytes == null ? null : decode(bytes, type));
    }

    /** The content of a field of bytes. */
    public static byte[] bytes(ByteBuffer field) {
        byte[] bytes = new byte[field.remaining()];
        field.duplicate().get(bytes);
        return bytes;
    }

    /** Avro's own single-object encoder writes byte by byte, and leaves the generated coders unused. */
    private static Writing writing(SpecificRecord message) {
        SpecificData model = new SpecificData();
        SpecificData.getForClass(message.getClass()).getConversions().forEach(model::addLogicalTypeConversion);
        model.setCustomCoders(true);
        return new Writing(header(message.getSchema()), new SpecificDatumWriter<>(message.getSchema(), model));
    }

    private static byte[] header(Schema schema) {
        return ByteBuffer.allocate(HEADER)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) 0xC3)
                .put((byte) 0x01)
                .putLong(SchemaNormalization.parsingFingerprint64(schema))
                .array();
    }

    private static Undecodable misfit(Schema writer, Exception cause) {
        return new Undecodable("its body does not fit its schema, " + writer.getName(), cause);
    }

    private static long fingerprint(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong(2);
    }

    private static BinaryDecoder body(byte[] bytes) {
        return DecoderFactory.get().binaryDecoder(bytes, HEADER, bytes.length - HEADER, null);
    }

    private static DatumReader<SpecificRecord> reader(Schema writer) {
        Class<? extends SpecificRecord> type = SchemaRegister.MESSAGES.stream()
                .filter(candidate -> candidate.getName().equals(writer.getFullName()))
                .findFirst()
                .orElseThrow();
        return new SpecificDatumReader<>(writer, SchemaRegister.current(type), SpecificData.getForClass(type));
    }
}
