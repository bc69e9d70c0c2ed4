package io.vitalstream.system;

import static io.vitalstream.system.SharedCluster.cluster;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paging, tags, formats, the stream of events, and the limits of a request. */
@ExtendWith(SharedCluster.class)
class ApiIT {

    private static final String SMR = "periods/rolling-5y/smr?level=municipality,nation";

    @BeforeEach
    void settle() throws Exception {
        cluster().settle();
    }

    @Test
    void pagesJoinToTheWhole() throws Exception {
        List<JsonNode> paged = new ArrayList<>();
        int pages = 0;
        for (String path = SMR + "&limit=33"; path != null; pages++) {
            HttpResponse<String> answer = cluster().get(path);
            JsonNode page = Cluster.json(answer);
            page.path("rows").forEach(paged::add);
            assertThat(answer.headers().firstValue("Link").isPresent()).isEqualTo(page.hasNonNull("next"));
            path = page.hasNonNull("next") ? page.path("next").asText().replace("/api/v1/", "") : null;
        }

        assertThat(paged)
                .containsExactlyElementsOf(Cluster.json(cluster().get(SMR)).path("rows"));
        assertThat(pages).isGreaterThan(5);
    }

    @Test
    void tagHoldsUntilItsOwnRowsChange() throws Exception {
        String tfr = "periods/rolling-5y/tfr?area=" + SmallCountry.TOWN;
        Map<String, String> tags = new HashMap<>();
        for (String path : List.of(tfr, SMR)) {
            tags.put(path, cluster().get(path).headers().firstValue("ETag").orElseThrow());
        }
        assertThat(cluster()
                        .get(tfr + "&masked=true")
                        .headers()
                        .firstValue("ETag")
                        .orElseThrow())
                .isNotEqualTo(tags.get(tfr));

        cluster()
                .post(
                        "registrations",
                        "application/json",
                        SmallCountry.event("tagged", 0, "birth", SmallCountry.TODAY));
        cluster().settle();

        assertThat(Cluster.send(cluster().request("monitor.url", SMR).header("If-None-Match", tags.get(SMR)))
                        .statusCode())
                .isEqualTo(304);
        assertThat(Cluster.send(cluster().request("monitor.url", tfr).header("If-None-Match", tags.get(tfr)))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void workbookKeepsAHostileNameAndACodeAsText() throws Exception {
        Path file = Run.scratch("export").resolve("表.xlsx");

        cluster().ok("export", "tfr", "--period", "rolling-5y", "--area", "02203", "--output", file);

        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            assertThat(book.getFirstSheet().read().get(4).getCells(1, 3))
                    .allMatch(cell -> cell.getType() == CellType.STRING)
                    .extracting(cell -> cell.getText())
                    .containsExactly("02203", "=1+1");
        }
    }

    @Test
    void maskedExportWithholdsSmallCountsAndKeepsTheirBayesEstimates() throws Exception {
        List<Map<String, String>> rows =
                Rows.of(cluster().ok("export", "smr", "--period", "rolling-3y", "--level", "municipality", "--masked"));

        assertThat(rows)
                .filteredOn(row -> !row.get("flags").contains("masked"))
                .isNotEmpty()
                .allMatch(row -> Rows.number(row, "observed") >= 5);
        assertThat(rows)
                .filteredOn(row -> row.get("flags").startsWith("masked"))
                .isNotEmpty()
                .allMatch(row -> (row.get("observed") + row.get("crude") + row.get("upper")).isEmpty()
                        && !row.get("estimate").isEmpty());
    }

    private static BufferedReader events() throws Exception {
        return new BufferedReader(new InputStreamReader(
                Cluster.open(cluster().request("monitor.url", "events")).body(), UTF_8));
    }

    private static void awaitEvent(BufferedReader events, String content) {
        assertThat(events.lines().limit(200).anyMatch(line -> line.contains(content)))
                .as(content)
                .isTrue();
    }

    @Test
    void streamSaysWhenAStageHasStalledAndWhenItIsBack() throws Exception {
        try (BufferedReader events = events()) {
            awaitEvent(events, "\"pipeline\":\"ok\"");
            Node.signal(cluster().pid("estimator"), "STOP");
            try {
                cluster()
                        .post(
                                "registrations",
                                "application/json",
                                SmallCountry.event("stalling", 0, "birth", SmallCountry.TODAY));
                awaitEvent(events, "\"pipeline\":\"stalled\",\"stalled\":[\"estimator\"]");
            } finally {
                Node.signal(cluster().pid("estimator"), "CONT");
            }
            awaitEvent(events, "\"pipeline\":\"ok\"");
        }
    }

    @Test
    void streamPastTheLimitIsRefusedUntilOneCloses() throws Exception {
        List<HttpResponse<InputStream>> streams = new ArrayList<>();
        for (int i = 0; i <= SharedCluster.MOST_STREAMS; i++) {
            streams.add(Cluster.open(cluster().request("monitor.url", "events")));
        }
        HttpResponse<InputStream> last = streams.get(SharedCluster.MOST_STREAMS);
        assertThat(last.statusCode()).isEqualTo(503);
        assertThat(last.body()).asString(UTF_8).contains("MONITOR_MOST_STREAMS");

        for (HttpResponse<InputStream> stream : streams) {
            stream.body().close();
        }

        await().atMost(Run.PATIENCE).until(() -> {
            HttpResponse<InputStream> next = Cluster.open(cluster().request("monitor.url", "events"));
            next.body().close();
            return next.statusCode() == 200;
        });
    }

    @ParameterizedTest
    @CsvSource({
        "65, true, 'body is over 64 MiB'",
        "30, true, 'the header lacks id, kind'",
        "30, false, 'not one that this service knows'"
    })
    void largeFileThatIsRefusedStillGetsItsReason(int mib, boolean signedIn, String reason) throws Exception {
        Path file = Files.writeString(
                Run.scratch("input").resolve("large.csv"), ("x".repeat(1023) + "\n").repeat(mib * 1024));

        Run load = cluster()
                .run(
                        "load",
                        "registrations",
                        file,
                        "--token",
                        signedIn ? cluster().property("token") : "wrong");

        assertThat(load.status()).isEqualTo(1);
        assertThat(load.err()).contains(reason).doesNotContain("sending it again");
        Files.delete(file);
    }
}
