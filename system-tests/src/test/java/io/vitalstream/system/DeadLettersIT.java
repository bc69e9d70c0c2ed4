package io.vitalstream.system;

import static io.vitalstream.system.SharedCluster.cluster;
import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.avro.DeadLetter;
import io.vitalstream.schemas.Topic;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class DeadLettersIT {

    private static int births() throws Exception {
        cluster().settle();
        return cluster()
                .row("rolling-5y/tfr?area=" + SmallCountry.TOWN)
                .path("births")
                .asInt();
    }

    @Test
    void badRecordsAreListedStopNothingAndCountOnceWhenSentAgain() throws Exception {
        int before = births();
        String topic = Topic.REGISTRATIONS.nameWith(Topic.DEFAULT_PREFIX);
        LocalDate day = LocalDate.parse(SmallCountry.TODAY);
        byte[] large = new byte[1_000_000];
        new Random(1).nextBytes(large);
        List<ProducerRecord<String, byte[]>> records = new ArrayList<>(BadRecords.of("=dead-"));
        records.add(new ProducerRecord<>(topic, "large", large));
        records.add(new ProducerRecord<>(topic, "direct", BadRecords.birth("direct", day)));
        records.add(new ProducerRecord<>(topic, "direct", BadRecords.birth("direct", day.minusDays(1))));
        try (KafkaProducer<String, byte[]> producer = BadRecords.producer(Map.of(
                "bootstrap.servers", cluster().property("kafka.bootstrap"), "transactional.id", "another-team"))) {
            producer.initTransactions();
            producer.beginTransaction();
            for (ProducerRecord<String, byte[]> record : records) {
                producer.send(record).get();
            }
            // This leaves a marker at the end of each partition, which the wait must get past.
            producer.commitTransaction();
        }

        assertThat(births()).isEqualTo(before + 1);
        List<Map<String, String>> letters = Rows.of(cluster().ok("dead-letters"));
        assertThat(letters)
                .extracting(letter -> letter.get("fault"))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(BadRecords.FAULTS.stream(), Stream.of("undecodable", "conflict"))
                                .toList());
        assertThat(letters.toString())
                .contains("is not one that this version has", "2099-01-01", "has no key", "has no value");
        assertThat(letters)
                .filteredOn(letter -> letter.get("resendable").equals("true"))
                .extracting(letter -> letter.get("id"))
                .containsExactlyInAnyOrder("'=dead-keyless", "'=dead-miskeyed", "'=dead-astray");
        assertThat(cluster().topic(Topic.DEAD_LETTERS, DeadLetter.class).values())
                .extracting(DeadLetter::getValue)
                .contains(ByteBuffer.wrap(large));
        assertThat(Rows.of(cluster().ok("dead-letters", "registrations"))).hasSize(5);

        String one = letters.stream()
                .filter(letter -> letter.get("fault").equals("wrong_partition"))
                .findFirst()
                .orElseThrow()
                .get("letter");
        assertThat(cluster().ok("dead-letters", "resend", one)).contains("1 sent again, 0 left");
        Run rest = cluster().run("dead-letters", "resend", "--all");
        assertThat(rest.status()).isEqualTo(1);
        assertThat(rest.out()).contains("2 sent again, 6 left");
        assertThat(rest.err()).contains("higher revision", "is after today");
        assertThat(births()).isEqualTo(before + 4);
        assertThat(cluster().ok("status")).contains("dead letters   6");
    }
}
