package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import io.vitalstream.access.TokenFile;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.utils.SecurityUtils;

/**
 * Does by hand what Kubernetes and Strimzi would do with some manifests: one broker with their topics, users and ACLs,
 * and a process for each pod with its command and environment. Only addresses, paths and secrets are replaced.
 */
final class Deployed implements AutoCloseable {
    private static final String IMAGE_SERVICES = "/opt/vitalstream/services/";

    private final Manifests manifests;
    private final Brokers brokers;
    private final Admin admin;
    private final Map<String, Node> services = new TreeMap<>();

    Deployed(Manifests manifests) throws Exception {
        this.manifests = manifests;
        int port = Cluster.freePorts();
        brokers = new Brokers(
                port,
                1,
                manifests.all(KafkaUser.class).stream()
                        .map(user -> user.getMetadata().getName())
                        .toList());
        port += 3;
        for (String service : manifests.pods().keySet()) {
            services.put(service, pod(service, port++));
        }
        admin = Admin.create(brokers.client());
    }

    void start() throws Exception {
        brokers.nodes().get(0).start();
        admin.createTopics(manifests.all(KafkaTopic.class).stream()
                        .map(KafkaTopic::getSpec)
                        .map(topic -> new NewTopic(
                                        topic.getTopicName(), Optional.of(topic.getPartitions()), Optional.empty())
                                .configs(topic.getConfig().entrySet().stream()
                                        .collect(Collectors.toMap(
                                                Map.Entry::getKey,
                                                setting -> setting.getValue().toString()))))
                        .toList())
                .all()
                .get();
        admin.createAcls(manifests.all(KafkaUser.class).stream()
                        .flatMap(Deployed::acls)
                        .toList())
                .all()
                .get();
        for (Node service : services.values()) {
            service.start();
        }
        services.forEach((name, service) -> await(name + "; see " + service.folder())
                .atMost(Run.PATIENCE)
                .pollInterval(Duration.ofMillis(300))
                .failFast(() -> !service.isAlive())
                .ignoreExceptions()
                .until(() -> probe(
                                name,
                                container(name).getReadinessProbe().getHttpGet().getPath())
                        == 200));
    }

    private static Stream<AclBinding> acls(KafkaUser user) {
        return Manifests.YAML
                .<JsonNode>valueToTree(user)
                .at("/spec/authorization/acls")
                .valueStream()
                .flatMap(rule -> rule.path("operations")
                        .valueStream()
                        .map(operation -> new AclBinding(
                                new ResourcePattern(
                                        SecurityUtils.resourceType(rule.at("/resource/type")
                                                .asText()
                                                .toUpperCase(Locale.ROOT)),
                                        rule.at("/resource/name").asText(),
                                        rule.at("/resource/patternType")
                                                        .asText()
                                                        .equals("prefix")
                                                ? PatternType.PREFIXED
                                                : PatternType.LITERAL),
                                new AccessControlEntry(
                                        "User:" + user.getMetadata().getName(),
                                        "*",
                                        SecurityUtils.operation(operation.asText()),
                                        AclPermissionType.ALLOW))));
    }

    private Node pod(String service, int port) throws IOException {
        Path root = Run.scratch(service);
        Container container = container(service);
        mountVolumes(manifests.pods().get(service).getSpec(), root);

        Map<String, String> environment = new HashMap<>();
        container.getEnvFrom().stream()
                .filter(source -> source.getConfigMapRef() != null)
                .forEach(source -> environment.putAll(manifests
                        .named(ConfigMap.class, source.getConfigMapRef().getName())
                        .getData()));
        container.getEnv().forEach(variable -> environment.put(variable.getName(), valueOf(variable, service)));
        environment.replaceAll((name, value) -> {
            if (!value.startsWith("/")) {
                return value;
            }
            assertThat(container.getVolumeMounts())
                    .as(name)
                    .anyMatch(mount -> value.startsWith(mount.getMountPath() + "/"));
            return root + value;
        });
        environment.replace(
                "KAFKA_BOOTSTRAP_SERVERS",
                brokers.client().get("bootstrap.servers").toString());
        environment.replace("QUARKUS_HTTP_HOST", "127.0.0.1");
        environment.replace("QUARKUS_HTTP_PORT", Integer.toString(port));

        List<String> command = new ArrayList<>(container.getCommand());
        assertThat(command.set(0, Node.JAVA)).isEqualTo("java");
        command.add("-Djava.io.tmpdir=" + root.resolve("tmp"));
        container
                .getArgs()
                .forEach(argument -> command.add(argument.replace(
                        IMAGE_SERVICES + service,
                        Run.HOME
                                .resolve(service + "-service/target/quarkus-app")
                                .toString())));
        return new Node(service, port, root, environment, command);
    }

    private String valueOf(EnvVar variable, String service) {
        if (variable.getValueFrom() == null) {
            return variable.getValue();
        }
        if (variable.getValueFrom().getFieldRef() != null) {
            return "vitalstream-" + service + "-0";
        }
        // Strimzi writes this key to a secret that has the user's name.
        assertThat(variable.getValueFrom().getSecretKeyRef().getKey()).isEqualTo("sasl.jaas.config");
        return brokers.client(variable.getValueFrom().getSecretKeyRef().getName())
                .get("sasl.jaas.config")
                .toString();
    }

    private void mountVolumes(PodSpec pod, Path root) throws IOException {
        Map<String, Map.Entry<String, String>> secrets = Map.of(
                "vitalstream-cluster-ca-cert", Map.entry("ca.crt", brokers.certificate()),
                "vitalstream-tokens",
                        Map.entry(
                                "tokens",
                                "test submitter,steward,analyst sha256:" + TokenFile.digestOf(Rig.TOKEN) + "\n"));
        for (var mount : pod.getContainers().get(0).getVolumeMounts()) {
            Path folder = Files.createDirectories(Path.of(root + mount.getMountPath()));
            for (var volume : pod.getVolumes()) {
                if (volume.getName().equals(mount.getName()) && volume.getSecret() != null) {
                    Map.Entry<String, String> file =
                            secrets.get(volume.getSecret().getSecretName());
                    Files.writeString(folder.resolve(file.getKey()), file.getValue());
                }
            }
        }
    }

    Container container(String service) {
        return manifests.pods().get(service).getSpec().getContainers().get(0);
    }

    int probe(String service, String path) throws IOException, InterruptedException {
        return Cluster.send(
                        HttpRequest.newBuilder(URI.create(services.get(service).url() + path)))
                .statusCode();
    }

    Map<String, Node> services() {
        return services;
    }

    Brokers brokers() {
        return brokers;
    }

    Admin admin() {
        return admin;
    }

    @Override
    public void close() {
        services.values().forEach(Node::kill);
        brokers.nodes().forEach(Node::kill);
        admin.close(Duration.ZERO);
    }
}
