package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Writes a simulated data folder in today's format, with its exports, for {@link StoredFormatIT} to open in every later
 * version. It is no test, and runs only when it is named: {@code ./mvnw verify -Dit.test=FormatSample}.
 */
class FormatSample {
    static final Path FOLDER = Path.of("src/test/resources/formats");
    static final String BIRTH = SmallCountry.event("in-the-sample", 1, "birth", "2021-03-04");
    static final List<String> EXPORTS = List.of(
            "periods/rolling-5y/tfr", "periods/rolling-5y/smr", "periods/rolling-3y/life-table", "releases/sample/smr");

    @Test
    void write() throws Exception {
        Path data;
        try (Cluster cluster = new Cluster()) {
            data = cluster.data();
            cluster.start("up", "--today", SmallCountry.TODAY);
            cluster.ok(
                    "load",
                    "registrations",
                    Office.file(IntStream.range(0, 600)
                            .mapToObj(i -> Office.row(i % 500, i / 500))
                            .toList()));
            cluster.post("registrations", "application/json", BIRTH + "\n" + BIRTH.replace("03-04", "03-05"));
            cluster.settle();
            // With the population last there is only one fit, which keeps the sample small.
            Path reference = SmallCountry.write();
            cluster.ok("load", "areas", reference.resolve("areas.csv"));
            cluster.ok("load", "population", reference.resolve("population.csv"));
            cluster.ok("release", "create", "sample", "--period", "rolling-5y");
            for (String export : EXPORTS) {
                Files.writeString(
                        saved(data, export), cluster.get(export + "?format=csv").body());
            }
        }
        Path sample = Files.createDirectories(FOLDER)
                .resolve(Files.readString(data.resolve("format")).strip() + ".tar.gz");
        assertThat(sample).as("a released sample is never written again").doesNotExist();
        Tool.output(
                "tar",
                "-czf",
                sample,
                "-C",
                data,
                "--exclude=logs",
                "--exclude=run",
                "--exclude=instance.properties",
                "--exclude=LOG*",
                ".");
    }

    static Path saved(Path data, String export) {
        return data.resolve(export.replace('/', '-') + ".csv");
    }
}
