package io.vitalstream.system;

import static io.vitalstream.system.SharedCluster.cluster;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.avro.DeadLetter;
import io.vitalstream.avro.RegistrationRecord;
import io.vitalstream.files.registrations.RegistrationCsv;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.RegistrationMapping;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class ReleaseIT {

    /** The registrations before these offsets, as a file. */
    private static Path inputBefore(JsonNode offsets) throws IOException {
        Path file = Run.scratch("input").resolve("registrations.csv");

        try (Writer out = Files.newBufferedWriter(file)) {
            RegistrationCsv csv = new RegistrationCsv(out);
            Set<String> dead =
                    cluster().topic(Topic.DEAD_LETTERS, DeadLetter.class).keySet();
            cluster().read(Topic.REGISTRATIONS, record -> {
                if (record.offset() < offsets.get(record.partition()).asLong()
                        && !dead.contains(record.partition() + "/" + record.offset())) {
                    csv.write(RegistrationMapping.read(Messages.decode(record.value(), RegistrationRecord.class)));
                }
            });
        }
        return file;
    }

    @Test
    void releaseMadeUnderTrafficIsExactlyTheFiguresOfItsOffsets() throws Exception {
        Run create = cluster().run("release", "create", "under-traffic", "--period", "rolling-5y");
        for (int sent = 0; create.process().isAlive(); sent++) {
            // Each one moves the death to another town, so a release that caught half a correction would differ.
            cluster()
                    .post(
                            "registrations",
                            "application/json",
                            SmallCountry.event("moving", sent, "death", "2021-01-01")
                                    .replace(SmallCountry.TOWN, SmallCountry.CODES.get(sent % 6)));
            cluster()
                    .post(
                            "registrations",
                            "application/json",
                            SmallCountry.event("traffic-" + sent, 0, "death", "2021-01-01")
                                    .replace(SmallCountry.TOWN, "02202")
                                    .replace("\"age\":70", "\"age\":99"));
            Thread.sleep(100);
        }
        assertThat(create.result()).contains("registrations before the offsets");
        cluster().settle();

        JsonNode release = Cluster.json(cluster().get("releases/under-traffic"));
        Path reference = Run.scratch("reference");
        for (String kind : List.of("areas", "population", "cause-groups")) {
            Files.writeString(
                    reference.resolve(kind + ".csv"),
                    cluster().get("releases/under-traffic/reference/" + kind).body());
        }
        String estimated = new Run(
                        "estimate",
                        "smr",
                        "--period",
                        "rolling-5y",
                        "--today",
                        release.path("today").asText(),
                        "--reference",
                        reference,
                        "--registrations",
                        inputBefore(release.path("registration_offsets")))
                .result();
        List<String> frozen = Cluster.withoutTimes(cluster().ok("export", "smr", "--release", "under-traffic"));

        Cluster.assertSame(Map.of("smr", frozen), Map.of("smr", Cluster.withoutTimes(estimated)));
        assertThat(Cluster.withoutTimes(cluster().ok("export", "smr", "--period", "rolling-5y")))
                .as("deaths came after it")
                .isNotEqualTo(frozen);
    }

    @Test
    void releaseNeverChangesAndItsDiffShowsWhatCameLater() throws Exception {
        cluster().ok("release", "create", "first", "--period", "rolling-3y");
        String frozen = cluster().ok("export", "tfr", "--release", "first");
        assertThat(Rows.of(cluster().ok("release", "diff", "first"))).isEmpty();
        Path areas = SmallCountry.write().resolve("areas.csv");
        try {
            cluster()
                    .post(
                            "registrations",
                            "application/json",
                            SmallCountry.event("after-first", 0, "birth", SmallCountry.TODAY));
            cluster()
                    .post("reference/areas", "text/csv", Files.readString(areas).replace("町01202", "renamed"));
            cluster().settle();

            Run diff = cluster().run("release", "diff", "first");
            assertThat(Rows.of(diff.result()))
                    .filteredOn(row -> !row.get("events_before").equals(row.get("events_after")))
                    .allMatch(row -> row.get("measure").equals("tfr")
                            && Rows.number(row, "events_after") == Rows.number(row, "events_before") + 1)
                    .extracting(row -> row.get("area"))
                    .containsExactlyInAnyOrder("00", "01", "01H01", "0101", SmallCountry.TOWN);
            assertThat(diff.err()).contains("the area list");
            assertThat(cluster().ok("export", "tfr", "--release", "first")).isEqualTo(frozen);
            assertThat(cluster().get("releases/first/reference/areas").body()).contains("町01202");
        } finally {
            cluster().ok("load", "areas", areas);
        }

        Run again = cluster().run("release", "create", "first", "--period", "rolling-5y");
        assertThat(again.status()).isEqualTo(1);
        assertThat(again.err()).contains("never changes");
        assertThat(cluster()
                        .run("export", "tfr", "--release", "first", "--period", "rolling-5y")
                        .status())
                .isEqualTo(2);
    }
}
