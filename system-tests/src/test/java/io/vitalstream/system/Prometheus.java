package io.vitalstream.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real Prometheus that scrapes some services, with the labels that the PodMonitor gives them. */
final class Prometheus implements AutoCloseable {
    private static final Path FOLDER = Manifests.FOLDER.resolve("monitoring");

    private final String address;
    private final Run run;

    Prometheus(int port, Map<String, Node> services) throws IOException {
        Path folder = Run.scratch("prometheus");
        Path config = folder.resolve("config.yaml");
        Manifests.YAML.writeValue(
                config.toFile(),
                Map.of(
                        "scrape_configs",
                        List.of(Map.of(
                                "job_name",
                                "vitalstream",
                                "metrics_path",
                                "/q/metrics",
                                "scrape_interval",
                                "3s",
                                "static_configs",
                                services.entrySet().stream()
                                        .map(service -> Map.of(
                                                "targets",
                                                List.of(URI.create(service.getValue()
                                                                .url())
                                                        .getAuthority()),
                                                "labels",
                                                Map.of("service", service.getKey())))
                                        .toList()))));
        address = "127.0.0.1:" + port;
        run = Run.of(
                Map.of(),
                Tool.need("prometheus"),
                "--config.file=" + config,
                "--storage.tsdb.path=" + folder.resolve("data"),
                "--web.listen-address=" + address);
    }

    /** As a plain rule file. */
    static JsonNode rules() throws IOException {
        return Manifests.YAML.readTree(FOLDER.resolve("rules.yaml").toFile()).path("spec");
    }

    /** Those of the rules, and of the Grafana dashboard. */
    static List<String> expressions() throws IOException {
        return Stream.of(
                        rules(),
                        new ObjectMapper()
                                .readTree(
                                        FOLDER.resolve("grafana-dashboard.json").toFile()))
                .flatMap(document -> document.findValuesAsText("expr").stream())
                .toList();
    }

    /** The value of each series that the expression gives. */
    List<String> query(String expression) throws IOException, InterruptedException {
        JsonNode answer = Cluster.json(Cluster.send(HttpRequest.newBuilder(
                URI.create("http://" + address + "/api/v1/query?query=" + URLEncoder.encode(expression, UTF_8)))));
        assertThat(answer.path("status").asText()).as(answer.toString()).isEqualTo("success");
        return answer.at("/data/result")
                .valueStream()
                .map(series -> series.at("/value/1").asText())
                .toList();
    }

    @Override
    public void close() {
        run.process().destroyForcibly().onExit().join();
    }
}
