package io.vitalstream.aggregate;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.avro.AreaCounts;
import io.vitalstream.avro.DeadLetter;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.schemas.CountsMapping;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TestOutputTopic;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.test.TestRecord;

/** The whole topology in the test driver, which has one partition of everything, with a clock that tests move. */
final class Harness implements AutoCloseable, ReferenceSource {
    static final Instant NOW = Instant.parse("2023-06-15T00:00:00Z");

    ReferenceData reference = ReferenceData.INITIAL;
    LocalDate today = LocalDate.of(2023, 6, 15);
    LatestBarrier barrier = new LatestBarrier(0, 0, false);

    /** The counts topic, as compaction would leave it. */
    final Map<String, SpecificRecord> latest = new HashMap<>();

    private final TopologyTestDriver driver;
    private final TestInputTopic<byte[], byte[]> registrations;

    Harness() {
        Properties settings = new Properties();
        settings.setProperty("application.id", "test-" + UUID.randomUUID());
        settings.setProperty("state.dir", "target/state");
        Topology topology = AggregateTopology.build(
                "", new Sharding(1, 1), new Admission(1, Optional.empty()), () -> barrier, this, () -> today);
        driver = new TopologyTestDriver(topology, settings, NOW);
        registrations = driver.createInputTopic(
                "registrations", new ByteArraySerializer(), new ByteArraySerializer(), NOW, Duration.ZERO);
    }

    @Override
    public ReferenceData current() {
        return reference;
    }

    @Override
    public ReferenceData fresh() {
        return reference;
    }

    void send(Registration registration) {
        sendRaw(registration.id().getBytes(UTF_8), Messages.encode(RegistrationMapping.write(registration)));
    }

    /** As one bundle, in which the first has this offset. */
    void sendTogether(long offset, List<Registration> bundled) {
        List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
        for (Registration each : bundled) {
            records.add(new ConsumerRecord<>(
                    "registrations",
                    0,
                    offset + records.size(),
                    NOW.toEpochMilli(),
                    TimestampType.LOG_APPEND_TIME,
                    0,
                    0,
                    each.id().getBytes(UTF_8),
                    Messages.encode(RegistrationMapping.write(each)),
                    new RecordHeaders(),
                    Optional.empty()));
        }
        registrations.pipeInput(
                new TestRecord<>(null, null, new RecordHeaders(List.<Header>of(new Bundle(records))), NOW));
    }

    void sendRaw(byte[] key, byte[] value) {
        registrations.pipeInput(key, value);
    }

    /** Lets time pass, and returns the periods' keys that were published. */
    List<String> settle() {
        for (int tick = 0; tick < 4; tick++) {
            driver.advanceWallClockTime(Duration.ofSeconds(30));
        }
        List<TestRecord<String, SpecificRecord>> published =
                output("counts", SpecificRecord.class).readRecordsToList();
        published.forEach(record -> latest.compute(record.key(), (key, before) -> record.value()));
        return published.stream()
                .map(TestRecord::key)
                .filter(key -> !Keys.periodOf(key).equals(Keys.WEEKS))
                .toList();
    }

    Counts counts(String period, String area) {
        AreaCounts published = (AreaCounts) latest.get(period + "/" + area);
        return CountsMapping.read(
                published == null ? List.of() : published.getRows(), reference.plan(Period.of(period), today));
    }

    List<DeadLetter> deadLetters() {
        return output("dead-letters", DeadLetter.class).readValuesToList();
    }

    private <T extends SpecificRecord> TestOutputTopic<String, T> output(String topic, Class<T> type) {
        return driver.createOutputTopic(
                topic, new StringDeserializer(), Messages.serde(type).deserializer());
    }

    @Override
    public void close() {
        driver.close();
    }
}
