package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.AuthenticationException;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/**
 * Breaks the real processes under load, and compares the figures with {@code estimate} on all that was acknowledged. By
 * default it has a few faults and one broker; the properties {@code faults} and {@code seed} make a long run.
 */
@Order(SharedCluster.BEFORE_IT)
class FaultIT {

    private static final int FAULTS = Integer.getInteger("faults", 0);
    private static final long SEED = Long.getLong("seed", 1);
    private static final int FAULTS_BETWEEN_CHECKS = 25;
    private static final List<String> COMPARED =
            List.of("rolling-5y/tfr", "rolling-5y/smr", "rolling-5y/rates", "2020-2022/life-table");

    private final long started = System.nanoTime();

    @Test
    void nothingIsLostOrCountedTwice() throws Throwable {
        Path reference = SmallCountry.write();
        try (Rig rig = new Rig(FAULTS == 0 ? 1 : 3);
                Office office = new Office(rig.of("ingest"), SEED)) {
            rig.start();
            checkOnlyTlsAndThePasswordGetIn(rig);
            rig.run("load", "areas", reference.resolve("areas.csv")).result();
            rig.run("load", "population", reference.resolve("population.csv")).result();
            rig.run("period", "add", "2020-2022").result();
            office.start();
            say("the second instances join");
            rig.up(rig.instances(1));
            rig.awaitReady();

            Faults faults = new Faults(rig, office, reference, SEED);
            List<Map.Entry<String, Executable>> plan = plan(faults);
            for (int i = 0; i < plan.size(); i++) {
                say((i + 1) + ": " + plan.get(i).getKey());
                plan.get(i).getValue().execute();
                rig.awaitReady();
                if ((i + 1) % FAULTS_BETWEEN_CHECKS == 0 && i + 1 < plan.size()) {
                    office.pause();
                    compare(rig, List.of(0, 1), estimates(office, reference), faults);
                    office.start();
                }
            }

            office.pause();
            Map<String, List<String>> expected = estimates(office, reference);
            compare(rig, List.of(0, 1), expected, faults);
            if (FAULTS > 0) {
                say("rebuilding");
                HttpRequest.Builder weeks =
                        Rig.request(rig.of("monitor").get(0), "periods/rolling-5y/weeks?format=csv");
                List<String> before = Cluster.send(weeks).body().lines().toList();
                assertThat(before).hasSizeGreaterThan(1000);
                rebuild(rig);
                compare(rig, List.of(0), expected, faults);
                Cluster.assertSame(
                        Map.of("weeks", Cluster.send(weeks).body().lines().toList()), Map.of("weeks", before));
            }
            for (Node node : rig.nodes()) {
                assertThat(node.log())
                        .as(node.toString())
                        .doesNotContain(Rig.TOKEN, Brokers.password(), "OutOfMemoryError");
            }
            say("seed %d: %d faults, %d registrations, %d requests sent again; processes that ended by themselves: %s"
                    .formatted(SEED, plan.size(), office.delivered(), office.resent(), rig.exits()));
        }
    }

    /** Rounds of every kind, each in another order. */
    private static List<Map.Entry<String, Executable>> plan(Faults faults) {
        Random random = new Random(SEED);
        List<Map.Entry<String, Executable>> plan = new ArrayList<>();
        do {
            List<Map.Entry<String, Executable>> round =
                    new ArrayList<>((FAULTS == 0 ? faults.kinds() : faults.moreKinds()).entrySet());
            Collections.shuffle(round, random);
            plan.addAll(round);
        } while (plan.size() < FAULTS);
        return FAULTS == 0 ? plan : plan.subList(0, FAULTS);
    }

    private static void checkOnlyTlsAndThePasswordGetIn(Rig rig) {
        for (Map<String, Object> change : List.<Map<String, Object>>of(
                Map.of(
                        "sasl.jaas.config",
                        rig.brokers()
                                .client()
                                .get("sasl.jaas.config")
                                .toString()
                                .replace(Brokers.password(), "wrong")),
                Map.of(
                        "ssl.truststore.location",
                        Path.of(System.getProperty("java.home"), "lib", "security", "cacerts")
                                .toString(),
                        "ssl.truststore.password",
                        "changeit"))) {
            Map<String, Object> settings = new HashMap<>(rig.brokers().client());
            settings.putAll(change);
            try (Admin stranger = Admin.create(settings)) {
                assertThatThrownBy(() -> stranger.listTopics().names().get())
                        .hasCauseInstanceOf(AuthenticationException.class);
            }
        }
    }

    private static Map<String, List<String>> estimates(Office office, Path reference) throws Exception {
        Path registrations = office.file();
        Map<String, List<String>> expected = new TreeMap<>();
        for (String figures : COMPARED) {
            String[] parts = figures.split("/", 2);
            expected.put(
                    figures,
                    Cluster.withoutTimes(new Run(
                                    "estimate",
                                    parts[1],
                                    "--period",
                                    parts[0],
                                    "--today",
                                    SmallCountry.TODAY,
                                    "--registrations",
                                    registrations,
                                    "--reference",
                                    reference)
                            .result()));
            assertThat(expected.get(figures)).hasSizeGreaterThan(10);
        }
        return expected;
    }

    private void compare(Rig rig, List<Integer> monitors, Map<String, List<String>> expected, Faults faults)
            throws Exception {
        for (int which : monitors) {
            Node monitor = rig.of("monitor").get(which);
            new Run("wait", "--monitor-url", monitor.url(), "--token", Rig.TOKEN).result();
            Map<String, List<String>> actual = new TreeMap<>();
            for (String figures : COMPARED) {
                actual.put(
                        figures,
                        Cluster.withoutTimes(Cluster.send(Rig.request(monitor, "periods/" + figures + "?format=csv"))
                                .body()));
            }
            Cluster.assertSame(actual, expected);
        }
        assertThat(Rows.of(rig.run("dead-letters").result())).hasSize(faults.badRecordsWritten());
        say("the figures are estimate's");
    }

    /** As on Kubernetes, where the command cannot reach the instances' disks, so their old stores are still there. */
    private static void rebuild(Rig rig) throws Exception {
        rig.stop(rig.nodes().stream()
                .filter(node -> !node.toString().matches("ingest.*|broker.*"))
                .toList());
        new Run(Stream.concat(Stream.of("rebuild"), rig.brokers().options(Brokers.ADMIN).stream())
                        .toArray())
                .result();
        rig.up(rig.instances(0));
        rig.awaitReady();
    }

    private void say(String what) {
        System.out.printf(
                "%5d s  %s%n", Duration.ofNanos(System.nanoTime() - started).toSeconds(), what);
    }
}
