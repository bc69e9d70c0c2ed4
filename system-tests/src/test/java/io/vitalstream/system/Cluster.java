package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vitalstream.cli.client.Api;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.files.export.Measure;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** A real broker and the packaged services, started by {@code up} or {@code demo}, and the ways a user reaches them. */
final class Cluster implements AutoCloseable {
    static final List<String> PROCESSES = List.of("broker", "ingest", "aggregate", "estimator", "lifetable", "monitor");

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path launcher;
    private final Path data;
    private final Properties instance = new Properties();
    private Run running;

    private final Map<String, String> environment;

    Cluster() throws IOException {
        this(Run.LAUNCHER, Map.of());
    }

    /** With these variables set for every start. */
    Cluster(Path launcher, Map<String, String> environment) throws IOException {
        this.launcher = launcher;
        this.environment = environment;
        data = Run.scratch("data");
    }

    /** Each start takes new ports. */
    Cluster start(String command, Object... options) throws IOException {
        running = Run.of(
                environment,
                Stream.concat(Stream.of(launcher, command, "--data", data, "--port", freePorts()), Stream.of(options))
                        .toArray());
        await().atMost(Run.PATIENCE)
                .until(() ->
                        running.out().contains("Ready: ") || !running.process().isAlive());
        assertThat(running.out()).as(running.err()).contains("Ready: ");
        try (Reader in = Files.newBufferedReader(data.resolve("instance.properties"))) {
            instance.load(in);
        }
        return this;
    }

    /** The first of ten free ports, below the range that the system gives to clients. */
    static int freePorts() {
        return new Random()
                .ints(2000, 3200)
                .map(block -> 10 * block)
                .filter(first -> IntStream.range(first, first + 10).allMatch(Cluster::isFree))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isFree(int port) {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return probe.isBound();
        } catch (IOException taken) {
            return false;
        }
    }

    int firstPort() {
        return URI.create(property("monitor.url")).getPort();
    }

    Path data() {
        return data;
    }

    Run running() {
        return running;
    }

    String property(String name) {
        return instance.getProperty(name);
    }

    long pid(String name) throws IOException {
        return Long.parseLong(
                Files.readString(data.resolve("run").resolve(name + ".pid")).strip());
    }

    String log(String name) throws IOException {
        return Files.readString(data.resolve("logs").resolve(name + ".log"));
    }

    /** What {@code wait} does, without the start of another JVM. */
    void settle() throws IOException, InterruptedException {
        new Monitor(new Api(URI.create(property("monitor.url")), property("token"))).await(Run.PATIENCE);
    }

    Run run(Object... arguments) throws IOException {
        return Run.of(
                environment,
                Stream.of(Stream.of(launcher), Stream.of(arguments), Stream.of("--data", data))
                        .flatMap(part -> part)
                        .toArray());
    }

    String ok(Object... arguments) throws IOException, InterruptedException {
        return run(arguments).result();
    }

    List<Map<String, String>> export(String measure, String period) throws IOException, InterruptedException {
        return Rows.of(ok("export", measure, "--period", period));
    }

    /** Every figure of a period, by measure, without the time of the fit. */
    Map<String, List<String>> figures(String period) throws IOException, InterruptedException {
        Map<String, List<String>> figures = new TreeMap<>();
        for (Measure measure : Measure.values()) {
            HttpResponse<String> csv = get("periods/" + period + "/" + measure.id() + "?format=csv");
            assertThat(csv.statusCode()).isEqualTo(200);
            figures.put(measure.id(), withoutTimes(csv.body()));
            assertThat(figures.get(measure.id())).hasSizeGreaterThan(1);
        }
        return figures;
    }

    /** The time of the fit is the last column. */
    static List<String> withoutTimes(String csv) {
        return csv.lines().map(line -> line.substring(0, line.lastIndexOf(','))).toList();
    }

    static void assertSame(Map<String, List<String>> actual, Map<String, List<String>> expected) {
        expected.forEach((measure, lines) -> {
            assertThat(actual.get(measure).size()).as(measure).isEqualTo(lines.size());
            IntStream.range(0, lines.size())
                    .filter(i -> !actual.get(measure).get(i).equals(lines.get(i)))
                    .findFirst()
                    .ifPresent(i ->
                            assertThat(actual.get(measure).get(i)).as(measure).isEqualTo(lines.get(i)));
        });
    }

    HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return send(request("monitor.url", path));
    }

    HttpResponse<String> post(String path, String type, String body) throws IOException, InterruptedException {
        return send(request("ingest.url", path)
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    HttpRequest.Builder request(String service, String path) {
        return HttpRequest.newBuilder(URI.create(property(service) + "/api/v1/" + path))
                .header("Authorization", "Bearer " + property("token"));
    }

    static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return send(request, Run.PATIENCE);
    }

    static HttpResponse<String> send(HttpRequest.Builder request, Duration patience)
            throws IOException, InterruptedException {
        return HTTP.send(request.timeout(patience).build(), HttpResponse.BodyHandlers.ofString());
    }

    static CompletableFuture<HttpResponse<String>> sendAsync(HttpRequest.Builder request) {
        return HTTP.sendAsync(request.timeout(Run.PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
    }

    /** Returns at the headers. The caller closes the body. */
    static HttpResponse<InputStream> open(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.timeout(Run.PATIENCE).build(), HttpResponse.BodyHandlers.ofInputStream());
    }

    static JsonNode json(HttpResponse<String> response) throws IOException {
        return JSON.readTree(response.body());
    }

    /** The first row of a request for figures. */
    JsonNode row(String path) throws IOException, InterruptedException {
        return json(get("periods/" + path)).path("rows").path(0);
    }

    /** The latest message under each key, as a subscriber who starts now would read it. */
    <T extends SpecificRecord> Map<String, T> topic(Topic topic, Class<T> type) {
        Map<String, T> latest = new HashMap<>();
        read(
                topic,
                record -> latest.compute(
                        record.key(),
                        (key, before) -> record.value() == null ? null : Messages.decode(record.value(), type)));
        return latest;
    }

    void read(Topic topic, Consumer<ConsumerRecord<String, byte[]>> each) {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", property("kafka.bootstrap"), "isolation.level", "read_committed");
        try (KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = IntStream.range(0, topic.partitions())
                    .mapToObj(partition -> new TopicPartition(topic.nameWith(Topic.DEFAULT_PREFIX), partition))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            while (partitions.stream().anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
                consumer.poll(Duration.ofMillis(100)).forEach(each);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (running != null) {
            running.process().destroy();
            running.process().onExit().join();
        }
    }
}
