package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;

/**
 * Brokers, and two instances of every service, each with a heap of 256 MB. Like Kubernetes, it starts again any
 * process that ends, unless that was taken down.
 */
final class Rig implements AutoCloseable {

    static final List<String> SERVICES = List.of("ingest", "aggregate", "estimator", "lifetable", "monitor");
    static final String TOKEN = "the-token-of-the-test-rig";

    /**
     * A lost instance is noticed, and a new one given work, in seconds and not in the minutes that are safe in production.
     * Idle ones ask for records less often, since up to thirteen processes share the machine.
     */
    private static final List<String> OPTIONS = List.of(
            "-Dvitalstream.today=" + SmallCountry.TODAY,
            "-Dkafka-streams.consumer.session.timeout.ms=6000",
            "-Dkafka-streams.consumer.heartbeat.interval.ms=500",
            "-Dkafka-streams.consumer.fetch.max.wait.ms=250",
            "-Dkafka-streams.poll.ms=100",
            "-Dkafka-streams.acceptable.recovery.lag=100000000",
            "-Dkafka-streams.producer.transaction.timeout.ms=10000");

    private static final List<String> LIFETABLE_OPTIONS = List.of(
            "-Dvitalstream.today=" + SmallCountry.TODAY,
            "-Dmp.messaging.incoming.death-rates.session.timeout.ms=6000",
            "-Dmp.messaging.incoming.death-rates.heartbeat.interval.ms=500",
            "-Dmp.messaging.incoming.death-rates.fetch.max.wait.ms=250",
            "-Dmp.messaging.outgoing.life-tables.transaction.timeout.ms=10000");

    private final Brokers brokers;
    private final Admin admin;
    private final Map<String, List<Node>> services = new LinkedHashMap<>();
    private final Set<Node> wanted = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService supervisor = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> supervising =
            supervisor.scheduleWithFixedDelay(this::restartTheDead, 0, 200, TimeUnit.MILLISECONDS);
    private final List<String> exits = new CopyOnWriteArrayList<>();

    Rig(int brokerCount) throws Exception {
        int brokerPorts = Cluster.freePorts();
        int port = Stream.generate(Cluster::freePorts)
                .filter(first -> first != brokerPorts)
                .findFirst()
                .orElseThrow();
        brokers = new Brokers(brokerPorts, brokerCount, List.of());
        Map<String, String> environment = new HashMap<>(brokers.environment());
        environment.put("VITALSTREAM_TOKEN", TOKEN);
        for (String service : SERVICES) {
            List<String> options = service.equals("lifetable") ? LIFETABLE_OPTIONS : OPTIONS;
            services.put(
                    service,
                    List.of(
                            Node.service(service + "-a", service, port++, environment, options),
                            Node.service(service + "-b", service, port++, environment, options)));
        }
        admin = Admin.create(brokers.client());
    }

    /** The brokers, and one instance of each service. */
    void start() throws Exception {
        up(brokers.nodes());
        brokers.createTopics(admin);
        up(instances(0));
        awaitReady();
    }

    Brokers brokers() {
        return brokers;
    }

    Admin admin() {
        return admin;
    }

    List<Node> of(String service) {
        return services.get(service);
    }

    /** The first or the second of every service. */
    List<Node> instances(int which) {
        return services.values().stream().map(pair -> pair.get(which)).toList();
    }

    List<Node> nodes() {
        return Stream.of(instances(0), instances(1), brokers.nodes())
                .flatMap(List::stream)
                .toList();
    }

    /** The processes that ended by themselves. */
    List<String> exits() {
        return exits;
    }

    synchronized void up(List<Node> nodes) throws IOException {
        for (Node node : nodes) {
            if (wanted.add(node)) {
                node.start();
            }
        }
    }

    /** With no warning. */
    synchronized void kill(List<Node> nodes) {
        nodes.forEach(wanted::remove);
        nodes.forEach(Node::kill);
    }

    /** In good order. */
    void stop(List<Node> nodes) throws Exception {
        synchronized (this) {
            for (Node node : nodes) {
                if (wanted.remove(node)) {
                    node.signal("TERM");
                }
            }
        }
        await().atMost(Run.PATIENCE).until(() -> nodes.stream().noneMatch(Node::isAlive));
    }

    private synchronized void restartTheDead() {
        for (Node node : wanted) {
            if (!node.isAlive()) {
                exits.add(node.toString());
                try {
                    node.start();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }

    void awaitReady() {
        await().atMost(Run.PATIENCE)
                .pollInterval(Duration.ofMillis(300))
                .ignoreExceptions()
                .until(() -> brokers.areInSync(admin));
        for (Node node : nodes()) {
            if (wanted.contains(node) && !brokers.nodes().contains(node)) {
                int before = Collections.frequency(exits, node.toString());
                await(node + " to be ready; see " + node.folder())
                        .failFast(
                                node + " keeps ending; see " + node.folder(),
                                () -> Collections.frequency(exits, node.toString()) > before + 3)
                        .atMost(Run.PATIENCE)
                        .pollInterval(Duration.ofMillis(300))
                        .ignoreExceptions()
                        .until(() -> Cluster.send(HttpRequest.newBuilder(URI.create(node.url() + "/q/health")))
                                        .statusCode()
                                == 200);
            }
        }
        assertThat(supervising).isNotDone();
    }

    /** Returns once this many instances of a service share its work. */
    void awaitMembers(String service, int count) {
        String group = Topic.DEFAULT_PREFIX + service;
        await(group + " to have " + count)
                .atMost(Run.PATIENCE)
                .pollInterval(Duration.ofMillis(300))
                .ignoreExceptions()
                .until(() -> {
                    ConsumerGroupDescription known = admin.describeConsumerGroups(List.of(group))
                            .all()
                            .get()
                            .get(group);
                    // Each thread is a member, and its name ends with its number.
                    return known.members().stream()
                                            .map(member -> member.groupInstanceId()
                                                    .orElseThrow()
                                                    .replaceFirst("-[0-9]+$", ""))
                                            .distinct()
                                            .count()
                                    == count
                            && known.members().stream()
                                    .noneMatch(member -> member.assignment()
                                            .topicPartitions()
                                            .isEmpty());
                });
    }

    static HttpRequest.Builder request(Node node, String path) {
        return HttpRequest.newBuilder(URI.create(node.url() + "/api/v1/" + path))
                .header("Authorization", "Bearer " + TOKEN);
    }

    /** The command, against the first instances. */
    Run run(Object... arguments) throws IOException {
        return new Run(Stream.concat(
                        Stream.of(arguments),
                        Stream.of(
                                "--ingest-url",
                                of("ingest").get(0).url(),
                                "--monitor-url",
                                of("monitor").get(0).url(),
                                "--token",
                                TOKEN))
                .toArray());
    }

    @Override
    public void close() {
        supervisor.shutdownNow();
        kill(nodes());
        admin.close(Duration.ZERO);
    }
}
