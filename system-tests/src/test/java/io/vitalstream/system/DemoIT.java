package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DemoIT {

    @Test
    void demoShowsSimulatedFiguresForAWholeCountryAndKeepsGoing() throws Exception {
        try (Cluster demo = new Cluster()) {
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

            long stored = Cluster.json(demo.get("status")).path("registrations").asLong();
            await().atMost(Run.PATIENCE)
                    .until(() -> Cluster.json(demo.get("status"))
                                    .path("registrations")
                                    .asLong()
                            > stored);
        }
    }
}
