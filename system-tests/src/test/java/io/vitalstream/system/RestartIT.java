package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vitalstream.avro.AreaCounts;
import io.vitalstream.cli.cluster.Role;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.schemas.CountsMapping;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** What outlives a stop, a crash and the turn of a month. */
@Order(SharedCluster.BEFORE_IT)
class RestartIT {
    private static final String TFR = "rolling-5y/tfr?area=" + SmallCountry.TOWN;

    private static List<ProcessHandle> processes(Cluster cluster) throws IOException {
        List<ProcessHandle> processes = new ArrayList<>();
        for (String name : Cluster.PROCESSES) {
            processes.add(ProcessHandle.of(cluster.pid(name)).orElseThrow());
        }
        return processes;
    }

    /** A terminal sends the signal to the command and all its children at once. */
    private static void pressCtrlC(Cluster cluster) throws Exception {
        List<ProcessHandle> children = processes(cluster);
        String pids = Stream.concat(Stream.of(cluster.running().process().toHandle()), children.stream())
                .map(process -> Long.toString(process.pid()))
                .collect(Collectors.joining(" "));
        assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + pids).start().waitFor())
                .isZero();
        assertThat(cluster.running().status()).isEqualTo(130);
        assertThat(children).noneMatch(ProcessHandle::isAlive);
    }

    /** The commands of docs/operations.md. */
    private static void backUpLoseAndRestore(Path data) throws Exception {
        Path backup = Run.scratch("backup").resolve("backup.tar.gz");
        Tool.output("tar", "-czf", backup, "-C", data, "--exclude=./state", "--exclude=./logs", ".");
        Tool.output("rm", "-r", data);
        Tool.output("tar", "-xzf", backup, "-C", Files.createDirectory(data));
    }

    @Test
    void figuresAndTheLedgerOutliveABackupStopsAndCrashesAndANewMonthDropsTheOldest() throws Exception {
        String oldest = SmallCountry.event("oldest", 0, "birth", "2018-07-31");
        try (Cluster cluster = new Cluster()) {
            SmallCountry.load(cluster.start("up", "--today", SmallCountry.TODAY));
            cluster.ok("period", "add", "2020");
            cluster.post("registrations", "application/json", oldest);
            cluster.ok("wait");
            Map<String, List<String>> rolling = cluster.figures("rolling-5y");
            Map<String, List<String>> calendar = cluster.figures("2020");
            int births = cluster.row(TFR).path("births").asInt();

            pressCtrlC(cluster);
            assertThat(cluster.run("status").status()).isEqualTo(1);
            assertThat(cluster.data().resolve("run/broker.boot")).doesNotExist();
            backUpLoseAndRestore(cluster.data());
            cluster.start("up", "--today", SmallCountry.TODAY);
            Cluster.assertSame(cluster.figures("rolling-5y"), rolling);

            assertThat(Cluster.json(cluster.post("registrations", "application/json", oldest))
                            .path("accepted")
                            .asInt())
                    .isEqualTo(1);
            cluster.ok("simulate");
            cluster.ok("wait");
            Cluster.assertSame(cluster.figures("rolling-5y"), rolling);

            // The birth is stored, but has had no time to get far.
            cluster.post(
                    "registrations", "application/json", SmallCountry.event("last", 0, "birth", SmallCountry.TODAY));
            List<ProcessHandle> killed = processes(cluster);
            killed.forEach(ProcessHandle::destroyForcibly);
            await().atMost(Run.PATIENCE)
                    .until(() -> cluster.running().err().contains("monitor stopped")
                            && Arrays.stream(Role.values()).allMatch(role -> role.isReady(cluster.firstPort())));
            assertThat(cluster.run("status").status()).isZero();
            cluster.ok("wait");
            assertThat(cluster.row(TFR).path("births").asInt()).isEqualTo(births + 1);

            int inOldestMonth = oldestMonthsBirths(cluster);
            assertThat(inOldestMonth).isPositive();
            cluster.close();
            cluster.start("up", "--today", "2023-07-01");
            await().atMost(Run.PATIENCE)
                    .until(() -> cluster.row(TFR).path("births").asInt() == births + 1 - inOldestMonth);
            cluster.ok("wait");
            Cluster.assertSame(cluster.figures("2020"), calendar);

            try (Admin admin = Admin.create(Map.of("bootstrap.servers", cluster.property("kafka.bootstrap")))) {
                ConfigResource registrations = new ConfigResource(
                        ConfigResource.Type.TOPIC, Topic.REGISTRATIONS.nameWith(Topic.DEFAULT_PREFIX));
                assertThat(admin.describeConfigs(List.of(registrations))
                                .all()
                                .get()
                                .get(registrations)
                                .get("flush.messages")
                                .value())
                        .isEqualTo("1");
            }

            List<ProcessHandle> orphans = processes(cluster);
            cluster.running().process().destroyForcibly();
            await().atMost(Run.PATIENCE)
                    .until(() -> orphans.stream()
                            .allMatch(process -> process.info().command().isEmpty()));
        }
    }

    private static int oldestMonthsBirths(Cluster cluster) {
        CountingPlan plan = ReferenceData.INITIAL.plan(Period.ROLLING_5Y, LocalDate.parse(SmallCountry.TODAY));
        AreaCounts counts =
                (AreaCounts) cluster.topic(Topic.COUNTS, SpecificRecord.class).get("rolling-5y/" + SmallCountry.TOWN);
        return CountsMapping.read(counts.getRows(), plan).inMonth(Kind.BIRTH, 0);
    }

    @Test
    void processThatCannotStartIsNamedWithItsLog() throws Exception {
        Path data = Run.scratch("data");
        Files.writeString(data.resolve("state"), "a file where the folder should be");

        Run up = new Run("up", "--data", data, "--port", Cluster.freePorts());

        assertThat(up.status()).isEqualTo(1);
        assertThat(up.err())
                .containsPattern("(aggregate|estimator) could not start")
                .contains("state");
        assertThat(data.resolve("run")).isDirectoryNotContaining("glob:**.pid");
    }
}
