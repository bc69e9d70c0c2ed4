package io.vitalstream.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.avro.KindSymbol;
import io.vitalstream.avro.MaternalSymbol;
import io.vitalstream.avro.NationalitySymbol;
import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.avro.SexSymbol;
import io.vitalstream.avro.StillbirthSymbol;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.avro.io.DecoderFactory;

class RegistrationCoderTest {
    private static final int HEADER = 10;

    @Property(seed = "21", tries = 3000)
    void writesAvrosBytesAndReadsThemBack(@ForAll long seed) throws IOException {
        RegistrationRecord message = any(new Random(seed));
        byte[] avros = Messages.bytes(message.toByteBuffer());

        assertThat(Messages.encode(message)).isEqualTo(avros);
        assertThat(read(avros)).isEqualTo(message);
    }

    @Property(seed = "22", tries = 5000)
    void whatItReadsOfDamagedBytesAvroReadsTheSame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] sound = Messages.encode(any(random));
        byte[] damaged = Arrays.copyOf(sound, sound.length + (random.nextInt(4) == 0 ? random.nextInt(5) - 2 : 0));
        damaged[HEADER + random.nextInt(damaged.length - HEADER)] = (byte) random.nextInt();

        RegistrationRecord ours = read(damaged);

        if (ours != null) {
            assertThat(Messages.check(damaged, RegistrationRecord.class)).isEqualTo(ours.getSchema());
            assertThat(RegistrationRecord.fromByteBuffer(ByteBuffer.wrap(damaged)))
                    .isEqualTo(ours);
        }
    }

    private static RegistrationRecord read(byte[] bytes) {
        return RegistrationCoder.read(
                DecoderFactory.get().binaryDecoder(bytes, HEADER, bytes.length - HEADER, null), bytes.length);
    }

    private static RegistrationRecord any(Random random) {
        return new RegistrationRecord(
                text(random),
                number(random),
                oneOf(random, KindSymbol.values()),
                maybe(random, LocalDate.ofEpochDay(number(random))),
                maybe(random, LocalDate.ofEpochDay(number(random))),
                maybe(random, text(random)),
                oneOf(random, SexSymbol.values()),
                maybe(random, number(random)),
                maybe(random, number(random)),
                maybe(random, number(random)),
                maybe(random, text(random)),
                maybe(random, number(random)),
                maybe(random, oneOf(random, StillbirthSymbol.values())),
                maybe(random, oneOf(random, MaternalSymbol.values())),
                oneOf(random, NationalitySymbol.values()),
                random.nextBoolean());
    }

    private static String text(Random random) {
        return oneOf(random, new String[] {"a", "死", "𠮷"}).repeat(random.nextInt(1 << random.nextInt(9)));
    }

    /** Of every length that a number can have. */
    private static int number(Random random) {
        return random.nextInt() >> (random.nextBoolean() ? 0 : random.nextInt(Integer.SIZE));
    }

    private static <T> T oneOf(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }

    private static <T> T maybe(Random random, T value) {
        return random.nextInt(4) == 0 ? null : value;
    }
}
