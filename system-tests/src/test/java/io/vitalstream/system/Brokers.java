package io.vitalstream.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** Three Kafka nodes, which clients reach only by TLS and SCRAM. Every topic has three replicas, and needs two. */
final class Brokers {

    private static final int COUNT = 3;
    private static final String PASSWORD = "the-password-of-the-test-brokers";

    private final int firstPort;
    private final Path keys;
    private final List<Node> nodes = new ArrayList<>();

    /** Takes nine ports. */
    Brokers(int firstPort) throws Exception {
        this.firstPort = firstPort;
        keys = Run.scratch("keys").resolve("broker.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test-broker",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        String cluster = Uuid.randomUuid().toString();
        for (int id = 0; id < COUNT; id++) {
            Path folder = Run.scratch("broker-" + id);
            String data = folder.resolve("kafka").toString();
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(id)
                    .setClusterId(cluster)
                    .addDirectory(data)
                    .setMetadataLogDirectory(data)
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.latestProduction())
                    .setScramArguments(List.of("SCRAM-SHA-512=[name=vitalstream,password=" + PASSWORD + "]"))
                    .run();
            try (OutputStream out = Files.newOutputStream(folder.resolve("server.properties"))) {
                settings(id, data).store(out, null);
            }
            nodes.add(Node.broker("broker-" + id, firstPort + id, folder));
        }
    }

    private Properties settings(int id, String data) throws IOException {
        String served = "CLIENTS://" + address(id) + ",PEERS://" + address(COUNT + id);
        Properties settings = new Properties();
        settings.load(new StringReader("""
                process.roles=broker,controller
                controller.listener.names=CONTROLLER
                inter.broker.listener.name=PEERS
                listener.security.protocol.map=CLIENTS:SASL_SSL,PEERS:PLAINTEXT,CONTROLLER:PLAINTEXT
                sasl.enabled.mechanisms=SCRAM-SHA-512
                listener.name.clients.scram-sha-512.sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required;
                ssl.keystore.type=PKCS12
                auto.create.topics.enable=false
                default.replication.factor=3
                min.insync.replicas=2
                offsets.topic.num.partitions=3
                transaction.state.log.num.partitions=3
                group.initial.rebalance.delay.ms=0
                broker.session.timeout.ms=6000
                broker.heartbeat.interval.ms=1000
                transaction.abort.timed.out.transaction.cleanup.interval.ms=1000
                log.cleaner.dedupe.buffer.size=16777216
                """));
        settings.setProperty("node.id", Integer.toString(id));
        settings.setProperty("log.dirs", data);
        settings.setProperty("listeners", served + ",CONTROLLER://" + address(2 * COUNT + id));
        settings.setProperty("advertised.listeners", served);
        settings.setProperty(
                "controller.quorum.voters",
                IntStream.range(0, COUNT)
                        .mapToObj(voter -> voter + "@" + address(2 * COUNT + voter))
                        .collect(Collectors.joining(",")));
        settings.setProperty("ssl.keystore.location", keys.toString());
        settings.setProperty("ssl.keystore.password", PASSWORD);
        return settings;
    }

    private String address(int offset) {
        return "127.0.0.1:" + (firstPort + offset);
    }

    List<Node> nodes() {
        return nodes;
    }

    /** What a client needs. */
    Map<String, Object> client() {
        return Map.of(
                "bootstrap.servers",
                IntStream.range(0, COUNT).mapToObj(this::address).collect(Collectors.joining(",")),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"vitalstream\" password=\""
                        + PASSWORD + "\";",
                "ssl.truststore.type",
                "PKCS12",
                "ssl.truststore.location",
                keys.toString(),
                "ssl.truststore.password",
                PASSWORD);
    }

    static String password() {
        return PASSWORD;
    }

    /** The same, as the variables that an operator gives a service. */
    Map<String, String> environment() {
        return client().entrySet().stream()
                .collect(Collectors.toMap(
                        setting -> "KAFKA_"
                                + setting.getKey().toUpperCase(Locale.ROOT).replace('.', '_'),
                        setting -> setting.getValue().toString()));
    }

    static void createTopics(Admin admin) throws Exception {
        await().atMost(Run.PATIENCE)
                .ignoreExceptions()
                .until(() -> admin.describeCluster().nodes().get().size() == COUNT);
        admin.createTopics(Arrays.stream(Topic.values())
                        .map(topic -> new NewTopic(
                                        topic.nameWith(Topic.DEFAULT_PREFIX), topic.partitions(), (short) COUNT)
                                .configs(topic.settings()))
                        .toList())
                .all()
                .get();
    }

    /** True if every replica of every partition has caught up. */
    static boolean areInSync(Admin admin) throws Exception {
        return admin.describeCluster().nodes().get().size() == COUNT
                && admin
                        .describeTopics(admin.listTopics(new ListTopicsOptions().listInternal(true))
                                .names()
                                .get())
                        .allTopicNames()
                        .get()
                        .values()
                        .stream()
                        .flatMap(topic -> topic.partitions().stream())
                        .allMatch(partition -> partition.isr().size() == COUNT);
    }
}
