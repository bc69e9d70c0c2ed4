package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Order(SharedCluster.BEFORE_IT)
class DemoIT {

    /** What a Java runtime has, without a compiler or any other tool. */
    private static final String JRE =
            "java.se,jdk.unsupported,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.naming.dns,jdk.net,jdk.zipfs";

    @Test
    void archiveOnABareRuntimeShowsSimulatedFiguresForAWholeCountryAndKeepsGoing(@TempDir Path outside)
            throws Exception {
        Path folder = Files.createDirectory(outside.resolve("人口 動態"));
        Tool.output("tar", "-xf", Run.HOME.resolve("distribution/target/vitalstream.tar"), "-C", folder);
        Tool.output(
                Path.of(Node.JAVA).resolveSibling("jlink"), "--add-modules", JRE, "--output", outside.resolve("jre"));
        Path link = Files.createSymbolicLink(outside.resolve("link"), folder.resolve("vitalstream/bin/vitalstream"));
        Map<String, String> environment = Map.of(
                "JAVA_HOME",
                outside.resolve("jre").toString(),
                "LC_ALL",
                "C",
                "VITALSTREAM_JAVA_OPTIONS",
                "-XX:TieredStopAtLevel=1");

        assertThat(Run.of(environment, link, "--version").result()).matches("vitalstream [0-9]\\S+\n");
        Path completion = Files.writeString(
                outside.resolve("completion"),
                Run.of(environment, link, "completion").result());
        assertThat(Tool.output(
                        "bash",
                        "-c",
                        ". \"$0\"; COMP_WORDS=(vitalstream subs); COMP_CWORD=1; COMP_LINE='vitalstream subs'; _complete_vitalstream; echo \"$COMPREPLY\"",
                        completion))
                .isEqualTo("subscribe\n");
        try (Cluster demo = new Cluster(link, environment)) {
            demo.start("demo", "--scale", "0.005");
            assertThat(demo.running().out()).contains("Simulated figures");

            List<Map<String, String>> towns =
                    Rows.of(demo.ok("export", "tfr", "--period", "rolling-5y", "--level", "municipality"));
            assertThat(towns).hasSize(1896).allSatisfy(town -> {
                assertThat(town.get("flags")).contains("simulated").doesNotContain("begins_before_data");
                assertThat(Rows.number(town, "estimate")).isPositive();
            });
            // The true rates are centred on 1.33, whatever the scale.
            assertThat(demo.row("rolling-5y/tfr?level=nation").path("estimate").asDouble())
                    .isBetween(1.25, 1.42);
            assertThat(demo.row("rolling-5y/life-expectancy?level=nation&sex=female")
                            .path("estimate")
                            .asDouble())
                    .isBetween(85.0, 89.0);

            List<Map<String, String>> alerts = Rows.of(demo.ok("export", "alerts"));
            assertThat(alerts)
                    .extracting(alert -> alert.get("kind") + " " + alert.get("level"))
                    .contains("excess_deaths prefecture", "silent municipality");
            long stored = Cluster.json(demo.get("status")).path("registrations").asLong();
            await().atMost(Run.PATIENCE)
                    .until(() -> Cluster.json(demo.get("status"))
                                    .path("registrations")
                                    .asLong()
                            > stored);
        }
    }
}
