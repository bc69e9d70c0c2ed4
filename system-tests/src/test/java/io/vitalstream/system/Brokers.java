package io.vitalstream.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** Kafka nodes that clients reach only by TLS and SCRAM. Every topic has a replica on each, and needs most of them. */
final class Brokers {

    static final String ADMIN = "vitalstream";

    private static final String PASSWORD = "the-password-of-the-test-brokers";

    private final int firstPort;
    private final int count;
    private final Path keys;
    private final List<Node> nodes = new ArrayList<>();

    /** Takes three ports for each node. The users, unlike {@link #ADMIN}, may do only what an ACL allows. */
    Brokers(int firstPort, int count, List<String> users) throws Exception {
        this.count = count;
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
        for (int id = 0; id < count; id++) {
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
                    .setScramArguments(Stream.concat(Stream.of(ADMIN), users.stream())
                            .map(user -> "SCRAM-SHA-512=[name=" + user + ",password=" + PASSWORD + "]")
                            .toList())
                    .run();
            try (OutputStream out = Files.newOutputStream(folder.resolve("server.properties"))) {
                settings(id, data).store(out, null);
            }
            nodes.add(Node.broker("broker-" + id, firstPort + id, folder));
        }
    }

    private Properties settings(int id, String data) throws IOException {
        String served = "CLIENTS://" + address(id) + ",PEERS://" + address(count + id);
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
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                super.users=User:vitalstream;User:ANONYMOUS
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
        List.of("default", "offsets.topic", "transaction.state.log")
                .forEach(kind -> settings.setProperty(kind + ".replication.factor", Integer.toString(count)));
        List.of("min.insync.replicas", "transaction.state.log.min.isr")
                .forEach(name -> settings.setProperty(name, Integer.toString(count / 2 + 1)));
        settings.setProperty("listeners", served + ",CONTROLLER://" + address(2 * count + id));
        settings.setProperty("advertised.listeners", served);
        settings.setProperty(
                "controller.quorum.voters",
                IntStream.range(0, count)
                        .mapToObj(voter -> voter + "@" + address(2 * count + voter))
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

    String certificate() throws IOException {
        try {
            KeyStore store = KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray());
            return "-----BEGIN CERTIFICATE-----\n"
                    + Base64.getMimeEncoder()
                            .encodeToString(store.getCertificate("mykey").getEncoded())
                    + "\n-----END CERTIFICATE-----\n";
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    /** What tells the command to connect as this user. */
    List<Object> options(String user) throws IOException {
        Properties client = new Properties();
        client.putAll(client(user));
        Path config = Run.scratch("client").resolve("client.properties");
        try (Writer out = Files.newBufferedWriter(config)) {
            client.store(out, null);
        }
        return List.of("--kafka", client.getProperty("bootstrap.servers"), "--kafka-config", config);
    }

    Map<String, Object> client() {
        return client(ADMIN);
    }

    /** What a client needs. */
    Map<String, Object> client(String user) {
        return Map.of(
                "bootstrap.servers",
                IntStream.range(0, count).mapToObj(this::address).collect(Collectors.joining(",")),
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "SCRAM-SHA-512",
                "sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"" + user + "\" password=\""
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

    void createTopics(Admin admin) throws Exception {
        await().atMost(Run.PATIENCE)
                .ignoreExceptions()
                .until(() -> admin.describeCluster().nodes().get().size() == count);
        admin.createTopics(Arrays.stream(Topic.values())
                        .map(topic -> new NewTopic(
                                        topic.nameWith(Topic.DEFAULT_PREFIX), topic.partitions(), (short) count)
                                .configs(topic.settings()))
                        .toList())
                .all()
                .get();
    }

    /** True if every replica of every partition has caught up. */
    boolean areInSync(Admin admin) throws Exception {
        return admin.describeCluster().nodes().get().size() == count
                && admin
                        .describeTopics(admin.listTopics(new ListTopicsOptions().listInternal(true))
                                .names()
                                .get())
                        .allTopicNames()
                        .get()
                        .values()
                        .stream()
                        .flatMap(topic -> topic.partitions().stream())
                        .allMatch(partition -> partition.isr().size() == count);
    }
}
