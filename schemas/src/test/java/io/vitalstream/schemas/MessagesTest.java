package io.vitalstream.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.vitalstream.avro.Barrier;
import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final LocalDate DAY = LocalDate.of(2020, 1, 5);
    private static final Registration DEATH = new Registration(
            "死-1",
            2,
            Optional.of(new Event(
                    new AreaCode("01101"),
                    DAY,
                    DAY.plusDays(3),
                    new Detail.Death(Sex.FEMALE, 0, 27, IcdCode.parse("p070"), Maternal.NO),
                    Nationality.FOREIGN,
                    true)));
    private static final byte[] BYTES = Messages.encode(RegistrationMapping.write(DEATH));

    @Test
    void registrationSurvivesTheRoundTrip() {
        assertThat(RegistrationMapping.read(Messages.decode(BYTES, RegistrationRecord.class)))
                .isEqualTo(DEATH);
    }

    @Test
    void stockAvroReadsOurMessages() throws IOException {
        GenericRecord record = new BinaryMessageDecoder<GenericRecord>(
                        GenericData.get(), RegistrationRecord.getClassSchema())
                .decode(BYTES);
        assertThat(record.get("cause")).hasToString("P07.0");
    }

    @Test
    void stringThatClaimsTwoGigabytesIsRefusedWithoutAllocatingThem() {
        byte[] lie = ByteBuffer.allocate(15)
                .put(BYTES, 0, 10)
                .put(HexFormat.of().parseHex("e0ffffff0f"))
                .array();
        assertThatThrownBy(() -> Messages.decode(lie))
                .isInstanceOf(Undecodable.class)
                .hasMessageContaining("does not fit");
    }

    @Test
    void otherTypeUnknownSchemaAndTrailingBytesAreNamed() {
        assertThatThrownBy(() -> Messages.decode(BYTES, Barrier.class))
                .hasMessage("it is a RegistrationRecord, not a Barrier");
        assertThatThrownBy(() -> Messages.decode(HexFormat.of().parseHex("c3010102030405060708")))
                .hasMessageContaining("0102030405060708");
        assertThatThrownBy(() -> Messages.decode(Arrays.copyOf(BYTES, BYTES.length + 1)))
                .hasMessageContaining("after the end");
    }

    @Property(seed = "8", tries = 2000)
    void damagedMessageIsReadOrRefusedAndNothingElse(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] damaged = Arrays.copyOf(BYTES, random.nextInt(4) == 0 ? 1 + random.nextInt(BYTES.length) : BYTES.length);
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();

        Throwable thrown =
                catchThrowable(() -> RegistrationMapping.read(Messages.decode(damaged, RegistrationRecord.class)));

        assertThat(Stream.ofNullable(thrown))
                .allMatch(fault -> fault instanceof Undecodable || fault instanceof InvalidField);
    }
}
