package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.avro.Barrier;
import io.vitalstream.avro.LifeTableEstimate;
import io.vitalstream.avro.RateSeries;
import io.vitalstream.avro.RatesEstimate;
import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a running cluster does with one more registration, and with bad input. */
@ExtendWith(SharedCluster.class)
class LiveClusterIT {
    private static final String TOWN = "rolling-5y/municipality/" + SmallCountry.TOWN;
    private static final String TFR = "rolling-5y/tfr?area=" + SmallCountry.TOWN;

    private final Cluster cluster = SharedCluster.cluster();

    @BeforeEach
    void settle() throws Exception {
        cluster.settle();
    }

    private void register(String json) throws Exception {
        assertThat(Cluster.json(cluster.post("registrations", "application/json", json))
                        .path("accepted")
                        .asInt())
                .isEqualTo(1);
    }

    /** The row once a column has changed, with nothing sent to hurry it. */
    private JsonNode changed(String path, JsonNode before, String column) {
        return await().atMost(Run.PATIENCE)
                .until(() -> cluster.row(path), row -> !row.path(column).equals(before.path(column)));
    }

    @Test
    void oneMoreBirthChangesTheRollingTfrWithNoFurtherTraffic() throws Exception {
        JsonNode before = cluster.row(TFR);

        register(SmallCountry.event("birth", 0, "birth", SmallCountry.TODAY));

        JsonNode after = changed(TFR, before, "births");
        assertThat(after.path("births").asInt()).isEqualTo(before.path("births").asInt() + 1);
        // 59 and a half months of 200 women.
        assertThat(after.path("crude").asDouble() - before.path("crude").asDouble())
                .isCloseTo(5 / (59.5 / 12 * 200), within(1e-12));
        assertThat(after.path("estimate").asDouble())
                .isGreaterThan(before.path("estimate").asDouble());
        assertThat(cluster.topic(Topic.TFR, TfrEstimate.class)
                        .get(TOWN)
                        .getEstimate()
                        .getValue())
                .isEqualTo(after.path("estimate").asDouble());
    }

    @Test
    void oneMoreDeathChangesTheSmrAndTheLifeTableAndItsVoidRestoresThem() throws Exception {
        String smr = "rolling-5y/smr?sex=male&cause=02103&area=" + SmallCountry.TOWN;
        String life = "rolling-5y/life-expectancy?sex=male&area=" + SmallCountry.TOWN;
        Map<String, List<String>> all = cluster.figures("rolling-5y");
        JsonNode smrBefore = cluster.row(smr);
        JsonNode lifeBefore = cluster.row(life);

        register(SmallCountry.event("death", 0, "death", SmallCountry.TODAY));

        assertThat(changed(smr, smrBefore, "estimate").path("observed").asInt())
                .isEqualTo(smrBefore.path("observed").asInt() + 1);
        double years = changed(life, lifeBefore, "estimate").path("estimate").asDouble();
        assertThat(years).isLessThan(lifeBefore.path("estimate").asDouble());
        assertThat(cluster.topic(Topic.LIFE_TABLES, LifeTableEstimate.class)
                        .get(TOWN + "/male")
                        .getRows()
                        .get(0)
                        .getExpectancy()
                        .getYears()
                        .getValue())
                .isEqualTo(years);

        register("{\"id\":\"death\",\"revision\":1,\"kind\":\"void\"}");
        cluster.settle();
        Cluster.assertSame(cluster.figures("rolling-5y"), all);
    }

    @Test
    void refusedRowsAreNamedAndTheGoodOnesGoIn() throws Exception {
        int before = cluster.row(TFR).path("births").asInt();
        Path file = Files.writeString(
                Run.scratch("input").resolve("births.ndjson"),
                SmallCountry.event("tomorrow", 0, "birth", "2023-06-16") + "\n"
                        + SmallCountry.event("good", 0, "birth", "2023-01-01"));

        Run load = cluster.run("load", "registrations", file);

        assertThat(load.status()).isEqualTo(1);
        assertThat(load.err()).contains("line 1, occurred_on: 2023-06-16 is after today");
        assertThat(load.out()).contains("1 accepted, 1 refused");
        cluster.settle();
        assertThat(cluster.row(TFR).path("births").asInt()).isEqualTo(before + 1);
    }

    @Test
    void referenceFileWithOneBadRowChangesNothing() throws Exception {
        Map<String, List<String>> before = cluster.figures("rolling-5y");
        String doubled =
                Files.readString(SmallCountry.write().resolve("population.csv")).replace(",200\n", ",400\n");

        HttpResponse<String> answer =
                cluster.post("reference/population", "text/csv", doubled + "2021-04-01,09999,male,0+,many\n");

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(Cluster.json(answer).at("/errors/0/line").asInt()).isEqualTo(254);
        cluster.settle();
        Cluster.assertSame(cluster.figures("rolling-5y"), before);
    }

    @Test
    void areaThatLeavesTheListLosesItsFiguresAndIsReported() throws Exception {
        Path whole = SmallCountry.write().resolve("areas.csv");
        String life = "rolling-5y/life-expectancy?area=02202";
        assertThat(cluster.row(life).isObject()).isTrue();
        try {
            cluster.post("reference/areas", "text/csv", Files.readString(whole).replaceFirst("02202.*\n", ""));
            cluster.settle();

            assertThat(cluster.row(life).isMissingNode()).isTrue();
            assertThat(cluster.ok("status")).contains("because the code fits no unit: 02202");
        } finally {
            cluster.ok("load", "areas", whole);
        }
    }

    @Test
    void newCauseGroupHasFiguresForPastDeaths() throws Exception {
        register(SmallCountry.event("covid", 0, "death", "2021-02-03").replace("C16", "U07.1"));
        cluster.settle();

        assertThat(cluster.post("reference/cause-groups", "text/csv", "id,name,icd\ncovid,COVID-19,U07.1")
                        .statusCode())
                .isEqualTo(200);
        cluster.settle();

        String query = "?cause=covid&sex=male&area=" + SmallCountry.TOWN;
        // The town has 200 of the nation's 2,700 men of every age.
        assertThat(cluster.row("rolling-5y/smr" + query).path("crude").asDouble())
                .isCloseTo(100 * 2700 / 200.0, within(1e-9));
        assertThat(cluster.row("rolling-5y/rates" + query + "&rate=cause_death_rate")
                        .path("numerator")
                        .asInt())
                .isEqualTo(1);
        assertThat(cluster.topic(Topic.RATES, RatesEstimate.class)
                        .get(TOWN + "/deaths_male")
                        .getSeries())
                .flatExtracting(RateSeries::getValues)
                .anyMatch(rate -> "covid".equals(rate.getCause()) && rate.getUpper() > rate.getValue());
    }

    @Test
    void bothPriorsCanBeSeenSideBySide() throws Exception {
        assertThat(cluster.ok("period", "add", "rolling-5y", "--prior", "medical-area"))
                .contains("rolling-5y.medical-area");
        cluster.settle();

        JsonNode usual = cluster.row(TFR);
        JsonNode other = cluster.row("rolling-5y.medical-area/tfr?area=" + SmallCountry.TOWN);
        assertThat(List.of(usual.path("region").asText(), other.path("region").asText()))
                .containsExactly("01", "0101");
        assertThat(other.path("crude")).isEqualTo(usual.path("crude"));
        assertThat(other.path("estimate")).isNotEqualTo(usual.path("estimate"));
    }

    @Test
    void explanationEndsAtThePublishedFigure() throws Exception {
        JsonNode steps = Cluster.json(cluster.get("periods/rolling-5y/tfr/explain?area=" + SmallCountry.TOWN))
                .path(0)
                .path("steps");
        assertThat(steps.at("/2/sums/0/value")).isEqualTo(cluster.row(TFR).path("estimate"));
        assertThat(cluster.ok("explain", "smr", "--period", "rolling-5y", "--area", SmallCountry.TOWN))
                .contains("SMR, male", "SMR, female", "Expected deaths", "Gamma prior");
        assertThat(cluster.run("explain", "tfr", "--period", "rolling-5y", "--area", "09999")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void officesWorkbookLoadsAndItsRejectsCanBeMendedAndSentAgain() throws Exception {
        int before = cluster.row(TFR).path("births").asInt();
        Path folder = Run.scratch("office");
        Path mapping = Files.writeString(
                folder.resolve("mapping.csv"),
                "column,field,value,meaning\n通番,id,,\n,kind,,出生\n",
                Charset.forName("windows-31j"));
        try (HSSFWorkbook book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("births.xls"))) {
            Sheet sheet = book.createSheet();
            for (String line : List.of(
                    "出生一覧", "通番,発生日,届出日,団体コード,母の年齢", "x1,R2.1.5,R2.1.9,1201,30歳", "=x2,令和2年2月30日,R2.3.1,012017,３１")) {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                List.of(line.split(","))
                        .forEach(value ->
                                row.createCell(row.getPhysicalNumberOfCells()).setCellValue(value));
            }
            book.write(out);
        }
        Path rejects = folder.resolve("rejects.csv");

        Run load = cluster.run(
                "load", "registrations", folder.resolve("births.xls"), "--mapping", mapping, "--rejects", rejects);

        assertThat(load.status()).isEqualTo(1);
        assertThat(load.out()).as(load.err()).contains("1 accepted, 1 refused");
        assertThat(Files.readString(rejects))
                .contains("'=x2", "is not a day of the calendar")
                .hasLineCount(2);
        Files.writeString(rejects, Files.readString(rejects).replace("2月30日", "2月29日"));
        cluster.ok("load", "registrations", rejects);
        cluster.settle();
        assertThat(cluster.row(TFR).path("births").asInt()).isEqualTo(before + 2);
    }

    @Test
    void exportsFlagSimulatedDataAndKeepNamesAsText() throws Exception {
        Map<String, String> row =
                Rows.by(cluster.export("tfr", "rolling-3y"), "area").get("02203");
        assertThat(row.get("name")).isEqualTo("'=1+1");
        assertThat(row.get("flags")).contains("simulated");
        assertThat(cluster.row("rolling-3y/tfr?area=02203").path("name").asText())
                .isEqualTo("=1+1");
        assertThat(Rows.of(cluster.ok(
                        "export", "smr", "--period", "rolling-3y", "--level", "nation", "--cause", "02104+02105")))
                .extracting(nation -> Math.round(Rows.number(nation, "crude")))
                .containsExactly(100L, 100L);
    }

    @ParameterizedTest
    @CsvSource({
        "periods/1999/tfr, 404, period add",
        "periods/rolling-5y/nonsense, 404, life-expectancy",
        "periods/rolling-5y/tfr?level=town, 400, municipality",
        "periods/rolling-5y/tfr?sex=male, 400, not split by sex",
        "periods/rolling-5y/smr?cause=C16, 400, 02103",
        "periods/rolling-5y/tfr?format=xml, 400, csv",
        "periods/rolling-5y/tfr?masked=yes, 400, neither true nor false",
        "periods/rolling-5y/tfr?limit=0, 400, from 1 to 50000",
        "periods/rolling-5y/tfr?limit=5&page=x, 400, gave out",
        "periods/rolling-5y/tfr?columns=secret, 400, estimate",
        "periods/rolling-5y/priors?format=xlsx, 400, CSV",
        "releases/none/tfr, 404, release list",
        "nothing/here, 404, openapi"
    })
    void badRequestGetsProblemDetails(String path, int status, String detail) throws Exception {
        HttpResponse<String> answer = cluster.get(path);
        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(Cluster.json(answer).path("detail").asText()).contains(detail);
    }

    @Test
    void dataNeedsTheToken() throws Exception {
        for (HttpRequest.Builder request : List.of(
                cluster.request("monitor.url", "periods/rolling-5y/tfr"),
                cluster.request("ingest.url", "registrations").POST(HttpRequest.BodyPublishers.ofString("id,kind")))) {
            assertThat(Cluster.send(request.setHeader("Authorization", "Bearer 0123456789abcdef"))
                            .statusCode())
                    .isEqualTo(401);
        }
        assertThat(Cluster.send(HttpRequest.newBuilder(URI.create(cluster.property("monitor.url") + "/api/v1/status")))
                        .statusCode())
                .isEqualTo(401);
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(cluster.data().resolve("instance.properties"))))
                .isEqualTo("rw-------");
        assertThat(new Run(
                                "period",
                                "list",
                                "--monitor-url",
                                cluster.property("monitor.url"),
                                "--token",
                                cluster.property("token"))
                        .result())
                .contains("rolling-5y  2018-07 to 2023-06");
    }

    @Test
    void everyServiceHasItsUsualPathsAndTheMonitorServesSchemas() throws Exception {
        int first = URI.create(cluster.property("monitor.url")).getPort();
        for (int port = first; port < first + 5; port++) {
            for (String path : List.of("health", "metrics", "openapi")) {
                assertThat(Cluster.send(HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/q/" + path)))
                                .statusCode())
                        .as(port + path)
                        .isEqualTo(200);
            }
        }
        String fingerprint = HexFormat.of().formatHex(Messages.encode(new Barrier(Instant.EPOCH, null, -1L)), 2, 10);
        assertThat(Cluster.json(cluster.get("schemas/" + fingerprint))
                        .path("name")
                        .asText())
                .isEqualTo("Barrier");
    }

    @Test
    void secondClusterIsRefusedTheFolderAndThePorts() throws Exception {
        Run sameFolder = cluster.run("up", "--port", Cluster.freePorts());
        assertThat(sameFolder.status()).isEqualTo(1);
        assertThat(sameFolder.err()).contains("already running");

        int port = URI.create(cluster.property("monitor.url")).getPort();
        Run samePorts = new Run("up", "--data", Run.scratch("data"), "--port", port);
        assertThat(samePorts.status()).isEqualTo(1);
        assertThat(samePorts.err()).contains("port " + (port + 1) + ", for the ingest, is in use");
    }
}
