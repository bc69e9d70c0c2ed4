package io.vitalstream.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.Registration;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import io.vitalstream.schemas.Topic;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** What another team's producer might write straight to the registrations. */
final class BadRecords {

    /** The fault that each becomes a dead letter with, in order. */
    static final List<String> FAULTS = List.of(
            "undecodable", "undecodable", "undecodable", "wrong_key", "wrong_key", "wrong_partition", "future_date");

    private BadRecords() {}

    static byte[] birth(String id, LocalDate day) {
        Event event = new Event(
                new AreaCode(SmallCountry.TOWN), day, day, new Detail.Birth(Sex.MALE, 30), Nationality.JAPANESE, false);
        return Messages.encode(RegistrationMapping.write(new Registration(id, 0, Optional.of(event))));
    }

    /** Garbage, no value, an unknown schema, no key, another key, another partition, and a birth in 2099. */
    static List<ProducerRecord<String, byte[]>> of(String prefix) {
        String topic = Topic.REGISTRATIONS.nameWith(Topic.DEFAULT_PREFIX);
        int partitions = Topic.REGISTRATIONS.partitions();
        LocalDate day = LocalDate.parse(SmallCountry.TODAY);
        byte[] unknownSchema = birth(prefix + "schema", day);
        unknownSchema[2] ^= 1;
        return List.of(
                new ProducerRecord<>(topic, "garbage", "garbage".getBytes(UTF_8)),
                new ProducerRecord<String, byte[]>(topic, "empty", null),
                new ProducerRecord<>(topic, prefix + "schema", unknownSchema),
                new ProducerRecord<String, byte[]>(topic, null, birth(prefix + "keyless", day)),
                new ProducerRecord<>(topic, "another", birth(prefix + "miskeyed", day)),
                new ProducerRecord<>(
                        topic,
                        (Keys.partitionOf(prefix + "astray", partitions) + 1) % partitions,
                        prefix + "astray",
                        birth(prefix + "astray", day)),
                new ProducerRecord<>(topic, prefix + "future", birth(prefix + "future", LocalDate.of(2099, 1, 1))));
    }

    static KafkaProducer<String, byte[]> producer(Map<String, Object> settings) {
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }
}
