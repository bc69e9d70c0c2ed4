package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Topic;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.function.Executable;

/** The things that go wrong. Each returns once its processes have been started again; the seed picks victims and moments. */
final class Faults {

    private static final List<String> WORKERS = List.of("aggregate", "estimator", "lifetable");

    /** Enough abolished codes for the area list to travel in several chunks. */
    private static final int OLD_CODES = 999;

    private final Rig rig;
    private final Office office;
    private final Path reference;
    private final Random random;
    private int serial;
    private int badRecords;

    /** The folder holds the reference data that is in force, and is kept so. */
    Faults(Rig rig, Office office, Path reference, long seed) {
        this.rig = rig;
        this.office = office;
        this.reference = reference;
        random = new Random(seed);
    }

    /** Those of a short run, by name. */
    Map<String, Executable> kinds() {
        Map<String, Executable> kinds = new LinkedHashMap<>();
        kinds.put("bad records", this::badRecords);
        kinds.put("freeze the workers", () -> freezeUntilHandedOver(WORKERS));
        kinds.put("kill after a commit", this::killAfterCommit);
        kinds.put("lose the state folders", this::loseState);
        kinds.put("Kafka away", this::kafkaAway);
        return kinds;
    }

    /** Every kind. */
    Map<String, Executable> moreKinds() {
        Map<String, Executable> kinds = kinds();
        kinds.put("kill in a reference load", this::killInReferenceLoad);
        kinds.put("kill a broker", this::loseBroker);
        for (String service : Rig.SERVICES) {
            kinds.put("kill " + service, () -> killAndStart(List.of(oneOf(rig.of(service)))));
        }
        for (String service : WORKERS) {
            kinds.put("freeze " + service, () -> freezeUntilHandedOver(List.of(service)));
        }
        kinds.put("freeze any process", this::freezeBriefly);
        kinds.put("leave and join", this::leaveAndJoin);
        return kinds;
    }

    int badRecordsWritten() {
        return badRecords;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void killAndStart(List<Node> victims) throws Exception {
        for (Node victim : victims) {
            Thread.sleep(random.nextInt(700));
            rig.kill(List.of(victim));
        }
        rig.up(victims);
    }

    private void awaitMoreDeliveries() {
        int before = office.delivered();
        await().atMost(Run.PATIENCE).until(() -> office.delivered() > before + 50);
    }

    private void badRecords() throws Exception {
        try (KafkaProducer<String, byte[]> producer =
                BadRecords.producer(rig.brokers().client())) {
            for (ProducerRecord<String, byte[]> record : BadRecords.of("bad" + serial++)) {
                producer.send(record).get();
                badRecords++;
            }
        }
    }

    /** The frozen instance wakes believing that the work is still its own, after the other has gone on with it. */
    private void freezeUntilHandedOver(List<String> services) throws Exception {
        services.forEach(service -> rig.awaitMembers(service, 2));
        List<Node> frozen =
                services.stream().map(service -> oneOf(rig.of(service))).toList();
        for (Node node : frozen) {
            Thread.sleep(random.nextInt(300));
            node.signal("STOP");
        }
        services.forEach(service -> rig.awaitMembers(service, 1));
        rig.run("wait").result();
        for (Node node : frozen) {
            node.signal("CONT");
        }
    }

    private void freezeBriefly() throws Exception {
        Node node = oneOf(rig.nodes());
        node.signal("STOP");
        Thread.sleep(1000 + random.nextInt(9000));
        node.signal("CONT");
    }

    /** Ticks are 50 ms apart, so the kill follows the commit as closely as it can be seen. */
    private void killAfterCommit() throws Exception {
        String id = "quiet" + serial++;
        TopicPartition partition = new TopicPartition(
                Topic.REGISTRATIONS.nameWith(Topic.DEFAULT_PREFIX),
                Keys.partitionOf(id, Topic.REGISTRATIONS.partitions()));
        office.deliver(List.of(id + ",0,death,2021-03-04,2021-03-04," + Office.QUIET_TOWN + ",male,70,,C16"));
        long end = rig.admin()
                .listOffsets(Map.of(partition, OffsetSpec.latest()))
                .partitionResult(partition)
                .get()
                .offset();
        await().atMost(Run.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .ignoreExceptions()
                .until(() -> rig.admin()
                                .listConsumerGroupOffsets(Topic.DEFAULT_PREFIX + "aggregate")
                                .partitionsToOffsetAndMetadata()
                                .get()
                                .get(partition)
                                .offset()
                        >= end);
        rig.kill(rig.of("aggregate"));
        rig.up(rig.of("aggregate"));
    }

    /** The new list moves a town to another health centre, so half a load would show in the figures. */
    private void killInReferenceLoad() throws Exception {
        Path areas = reference.resolve("areas.csv");
        Node victim = rig.of("ingest").get(1);
        HttpRequest.Builder inForce = Rig.request(rig.of("ingest").get(0), "reference/areas");
        String before = Cluster.send(inForce).body();
        String centre = "01H" + (100 + serial++);
        List<String> lines = new ArrayList<>(List.of("code,name,health_centre,valid_to"));
        SmallCountry.CODES.forEach(code -> lines.add(code + ",町" + code + ","
                + (code.equals(SmallCountry.TOWN) ? centre : code.substring(0, 2) + "H01") + ","));
        IntStream.rangeClosed(10, 47)
                .forEach(prefecture -> IntStream.rangeClosed(200, OLD_CODES)
                        .filter(town -> town % 10 != 0)
                        .forEach(town -> lines.add(prefecture + "" + town + ",abolished " + centre + ",,1990-01-01")));
        Files.write(areas, lines);
        TopicPartition partition = new TopicPartition(Topic.REFERENCE.nameWith(Topic.DEFAULT_PREFIX), 0);
        Callable<Long> end = () -> rig.admin()
                .listOffsets(Map.of(partition, OffsetSpec.latest()))
                .partitionResult(partition)
                .get()
                .offset();
        long start = end.call();

        Run cutOff =
                new Run("load", "areas", areas, "--retry-for", 0, "--ingest-url", victim.url(), "--token", Rig.TOKEN);
        await().atMost(Run.PATIENCE)
                .pollInterval(Duration.ofMillis(2))
                .until(() -> end.call() > start || !cutOff.process().isAlive());
        rig.kill(List.of(victim));
        killAndStart(List.of(
                victim,
                oneOf(rig.of("estimator")),
                oneOf(rig.of("lifetable")),
                rig.of("monitor").get(1)));

        cutOff.status();
        String after = Cluster.send(inForce).body();
        assertThat(end.call()).as(cutOff.err()).isGreaterThan(start);
        assertThat(after.equals(before)
                        || (after.contains(centre) && after.lines().count() == lines.size()))
                .as("the old list or the new, whole")
                .isTrue();
        rig.run("load", "areas", areas).result();
    }

    private void loseBroker() throws Exception {
        List<Node> victim = List.of(oneOf(rig.brokers().nodes()));
        rig.kill(victim);
        awaitMoreDeliveries();
        rig.up(victim);
    }

    private void loseState() throws Exception {
        List<Node> victims = List.of(oneOf(rig.of("aggregate")), oneOf(rig.of("estimator")));
        rig.kill(victims);
        for (Node victim : victims) {
            Tool.output("rm", "-r", victim.folder().resolve("state"));
        }
        rig.up(victims);
    }

    private void leaveAndJoin() throws Exception {
        String service = oneOf(WORKERS);
        List<Node> leaver = List.of(oneOf(rig.of(service)));
        rig.stop(leaver);
        rig.awaitMembers(service, 1);
        awaitMoreDeliveries();
        rig.up(leaver);
    }

    /** Ingest says so, many requests at once do not exhaust it, it recovers with no restart, and load gets through. */
    private void kafkaAway() throws Exception {
        List<String> rows =
                List.of("outage" + serial++ + ",0,birth,2021-03-04,2021-03-04," + Office.QUIET_TOWN + ",male,,30,");
        rig.kill(rig.brokers().nodes());
        Run load = rig.run("load", "registrations", Office.file(rows));
        List<CompletableFuture<HttpResponse<String>>> answers = Stream.generate(
                        () -> Cluster.sendAsync(Office.post(rig.of("ingest").get(1), rows)))
                .limit(250)
                .toList();
        for (CompletableFuture<HttpResponse<String>> answer : answers) {
            assertThat(answer.get().statusCode()).isEqualTo(503);
            assertThat(answer.get().headers().firstValue("Retry-After")).isPresent();
        }
        assertThat(answers).anyMatch(answer -> answer.join().body().contains("which is the limit"));
        await().atMost(Run.PATIENCE).until(() -> load.err().contains("sending it again"));
        rig.up(rig.brokers().nodes());
        assertThat(load.result()).contains("1 accepted");
        office.note(rows);
        assertThat(rig.exits()).noneMatch(name -> name.startsWith("ingest"));
    }
}
