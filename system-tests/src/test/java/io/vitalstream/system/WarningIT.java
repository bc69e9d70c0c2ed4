package io.vitalstream.system;

import static io.vitalstream.system.SharedCluster.cluster;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vitalstream.avro.AlertRecord;
import io.vitalstream.schemas.Topic;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class WarningIT {
    static final String WEEK = "2023-W07";
    private static final String ID = "weeks/prefecture/01/deaths/" + WEEK;

    /** Sends 150 deaths of one day, or withdraws them. */
    static void surge(String name, boolean withdrawn) throws Exception {
        cluster()
                .post(
                        "registrations",
                        "application/json",
                        IntStream.range(0, 150)
                                .mapToObj(i -> SmallCountry.event(
                                        name + i, withdrawn ? 1 : 0, withdrawn ? "void" : "death", "2023-02-15"))
                                .collect(Collectors.joining("\n")));
        cluster().settle();
    }

    private static List<Map<String, String>> rows(String path) throws Exception {
        HttpResponse<String> answer = cluster().get(path + "&format=csv");
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Rows.of(answer.body());
    }

    @Test
    void surgeIsRaisedOnceOutlivesARestartAndIsClearedByItsCorrection() throws Exception {
        surge("surge", false);
        Map<String, String> alert =
                Rows.by(Rows.of(cluster().ok("export", "alerts")), "id").get(ID);
        assertThat(alert)
                .containsAllEntriesOf(Map.of("level", "prefecture", "area", "01", "measure", "deaths", "week", WEEK));
        assertThat(Rows.number(alert, "observed"))
                .isGreaterThan(Rows.number(alert, "upper"))
                .isEqualTo(Rows.number(
                        Rows.by(rows("periods/2023/weeks?area=01&series=deaths"), "week")
                                .get(WEEK),
                        "reported"));
        assertThat(rows("periods/2023/alerts?area=01"))
                .anyMatch(row -> row.get("id").equals(ID));
        assertThat(rows("periods/2022/alerts?area=01"))
                .noneMatch(row -> row.get("id").equals(ID));
        AlertRecord raised = cluster().topic(Topic.ALERTS, AlertRecord.class).get(ID);

        long estimator = cluster().pid("estimator");
        Node.signal(estimator, "KILL");
        await().atMost(Run.PATIENCE).ignoreExceptions().until(() -> cluster().pid("estimator") != estimator);
        surge("surge", false);
        assertThat(cluster().topic(Topic.ALERTS, AlertRecord.class)).containsEntry(ID, raised);

        surge("surge", true);
        assertThat(rows("alerts?area=01")).noneMatch(row -> row.get("id").equals(ID));
        assertThat(cluster().topic(Topic.ALERTS, AlertRecord.class).get(ID).getClearedAt())
                .isNotNull();
    }

    @Test
    void weeksAndMonthsAgreeWithTheRatesAndSmallCountsAreMasked() throws Exception {
        cluster().settle();

        assertThat(Rows.by(rows("periods/rolling-5y/months?level=nation&series=deaths"), "month")
                        .get("2023-05")
                        .get("reported"))
                .isEqualTo(rows("periods/rolling-5y/rates?level=nation&rate=monthly_death_rate&month=2023-05&sex=all")
                        .get(0)
                        .get("numerator"));
        assertThat(rows("periods/2022/weeks?level=health_centre&series=deaths_0_14&masked=true"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row).containsEntry("reported", "").containsEntry("nowcast", ""));
        assertThat(rows("periods/rolling-5y/shortfall?area=" + SmallCountry.TOWN))
                .singleElement()
                .satisfies(row -> {
                    assertThat(Rows.number(row, "estimate"))
                            .isEqualTo(cluster()
                                    .row("rolling-5y/tfr?area=" + SmallCountry.TOWN)
                                    .path("estimate")
                                    .asDouble());
                    assertThat(Rows.number(row, "shortfall")).isBetween(0.0, Rows.number(row, "shortfall_upper"));
                    // The mean delay is 7 days, of about 1,800.
                    assertThat(7.0 / 1800 * Rows.number(row, "estimate"))
                            .isBetween(Rows.number(row, "shortfall_lower"), Rows.number(row, "shortfall_upper"));
                });
    }
}
