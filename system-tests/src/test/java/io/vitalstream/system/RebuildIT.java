package io.vitalstream.system;

import static io.vitalstream.system.SharedCluster.cluster;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Last on the shared cluster, so that it remakes what every other test has done there, and may use up the periods. */
@ExtendWith(SharedCluster.class)
@Order(Integer.MAX_VALUE)
class RebuildIT {

    @Test
    void rebuildOfARunningClusterGivesTheSameFiguresAndKeepsItsReleases() throws Exception {
        cluster().ok("release", "create", "before-rebuild", "--period", "rolling-5y");
        Map<String, List<String>> figures = cluster().figures("rolling-5y");
        String time = cluster().row("rolling-5y/tfr").path("computed_at").asText();
        String frozen = cluster().ok("export", "life-table", "--release", "before-rebuild");
        long ingest = cluster().pid("ingest");

        cluster().ok("rebuild");

        assertThat(cluster().row("rolling-5y/tfr").path("computed_at").asText()).isNotEqualTo(time);
        Cluster.assertSame(cluster().figures("rolling-5y"), figures);
        assertThat(cluster().ok("export", "life-table", "--release", "before-rebuild"))
                .isEqualTo(frozen);
        assertThat(cluster().pid("ingest")).isEqualTo(ingest);
    }

    @Test
    void periodPastTheLimitIsRefused() throws Exception {
        int status = 200;
        for (int year = 1990; status == 200; year++) {
            status = Cluster.send(
                            cluster().request("ingest.url", "periods/" + year).PUT(HttpRequest.BodyPublishers.noBody()))
                    .statusCode();
        }
        assertThat(status).isEqualTo(409);
        assertThat(Cluster.json(cluster().get("periods"))).hasSize(SharedCluster.MOST_PERIODS);
    }
}
