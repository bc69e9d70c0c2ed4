package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A data folder of each released format opens whole. */
@Order(SharedCluster.BEFORE_IT)
class StoredFormatIT {
    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(FormatSample.FOLDER)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void figuresReleasesDeadLettersAndTheLedgerAreAllThere(Path sample) throws Exception {
        try (Cluster cluster = new Cluster()) {
            Tool.output("tar", "-xzf", sample, "-C", cluster.data());

            cluster.start("up", "--today", SmallCountry.TODAY);
            cluster.post("registrations", "application/json", FormatSample.BIRTH);
            cluster.settle();

            for (String export : FormatSample.EXPORTS) {
                List<Map<String, String>> now =
                        Rows.of(cluster.get(export + "?format=csv").body());
                assertThat(Rows.of(FormatSample.saved(cluster.data(), export)))
                        .as(export)
                        .isNotEmpty()
                        .zipSatisfy(
                                now,
                                (saved, row) -> saved.forEach(
                                        (column, value) -> assertSameCell(column, value, row.get(column))));
            }
            assertThat(Cluster.json(cluster.get("status")).path("dead_letters").asInt())
                    .isEqualTo(1);
            String tfr = "rolling-5y/tfr?area=" + SmallCountry.TOWN;
            int births = cluster.row(tfr).path("births").asInt();
            cluster.post(
                    "registrations", "application/json", "{\"id\":\"in-the-sample\",\"revision\":2,\"kind\":\"void\"}");
            cluster.settle();
            assertThat(cluster.row(tfr).path("births").asInt()).isEqualTo(births - 1);
        }
    }

    /** A figure is fitted again at the start, and another machine may differ in its last digits. */
    private static void assertSameCell(String column, String saved, String now) {
        if (saved.matches("-?[0-9]+\\.[0-9]+")) {
            double value = Double.parseDouble(saved);
            assertThat(Double.parseDouble(now)).as(column).isCloseTo(value, within(1e-9 * Math.abs(value)));
        } else if (!column.equals("computed_at")) {
            assertThat(now).as(column).isEqualTo(saved);
        }
    }
}
