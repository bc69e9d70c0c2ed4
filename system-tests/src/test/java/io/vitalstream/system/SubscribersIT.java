package io.vitalstream.system;

import static io.vitalstream.system.SharedCluster.cluster;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The command and both examples read what the API serves. */
@ExtendWith(SharedCluster.class)
class SubscribersIT {
    private static final String KEY = "rolling-5y/municipality/" + SmallCountry.TOWN;

    private static JsonNode tfr() throws Exception {
        cluster().settle();
        return cluster().row("rolling-5y/tfr?area=" + SmallCountry.TOWN);
    }

    private static void awaitText(Run run, String text) throws IOException {
        try {
            await().atMost(Run.PATIENCE)
                    .until(() -> run.out().contains(text) || !run.process().isAlive());
            assertThat(run.out()).as(run.err()).contains(text);
        } finally {
            run.process().destroy();
        }
    }

    private static void checkExample(Object... command) throws Exception {
        JsonNode tfr = tfr();
        awaitText(
                Run.of(
                        Map.of(),
                        Stream.concat(
                                        Stream.of(command),
                                        Stream.of(
                                                cluster().property("kafka.bootstrap"),
                                                cluster().property("monitor.url")))
                                .toArray()),
                String.format(
                        Locale.ROOT,
                        "%s %.4f (%.4f to %.4f)",
                        KEY,
                        tfr.path("estimate").asDouble(),
                        tfr.path("lower").asDouble(),
                        tfr.path("upper").asDouble()));
    }

    @Test
    void subscribePrintsOneAreasStateAndThenOnlyItsChanges() throws Exception {
        double before = tfr().path("estimate").asDouble();
        List<JsonNode> lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(cluster()
                        .ok(
                                "subscribe",
                                "estimates.tfr",
                                "--area",
                                SmallCountry.TOWN,
                                "--period",
                                "rolling-5y",
                                "--from-beginning",
                                "--exit-at-end"))
                .readAll();
        assertThat(lines)
                .allMatch(line -> line.path("key").asText().equals(KEY))
                .last()
                .satisfies(line ->
                        assertThat(line.at("/value/estimate/value").asDouble()).isEqualTo(before));

        Run live = cluster().run("subscribe", "tfr", "--area", SmallCountry.TOWN);
        await().atMost(Run.PATIENCE).until(() -> live.err().contains("Reading"));
        cluster()
                .post(
                        "registrations",
                        "application/json",
                        SmallCountry.event("subscribed", 0, "birth", SmallCountry.TODAY));

        awaitText(live, tfr().path("estimate").asText());
        assertThat(live.out()).doesNotContain(Double.toString(before));
    }

    @Test
    void javaExampleNeedsOnlyTheSchemasJar() throws Exception {
        Path built = Run.HOME.resolve("examples/java/target");
        checkExample(
                Node.JAVA,
                "-cp",
                built.resolve("vitalstream-example.jar") + File.pathSeparator + built.resolve("lib") + "/*",
                "io.vitalstream.example.WatchTfr");
    }

    @Test
    void pythonExampleNeedsOnlyStockLibraries() throws Exception {
        Path found = null;
        for (Path python : Tool.all("python3").toList()) {
            if (found == null
                    && Run.of(Map.of(), python, "-c", "import avro, confluent_kafka")
                                    .status()
                            == 0) {
                found = python;
            }
        }
        assumeTrue(found != null, "needs python3 with avro and confluent_kafka");
        checkExample(found, Run.HOME.resolve("examples/python/watch_tfr.py"));
    }
}
