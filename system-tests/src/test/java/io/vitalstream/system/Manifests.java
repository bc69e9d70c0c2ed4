package io.vitalstream.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PodMonitor;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An overlay as Kustomize renders it, in the types of Kubernetes, Strimzi and the Prometheus Operator. */
record Manifests(List<HasMetadata> resources) {
    static final Path FOLDER = Run.HOME.resolve("deploy/kubernetes");
    static final YAMLMapper YAML = new YAMLMapper();
    static final String SERVICE_LABEL = "vitalstream.io/service";

    private static final List<Class<? extends HasMetadata>> KINDS = List.of(
            ConfigMap.class,
            Service.class,
            Deployment.class,
            StatefulSet.class,
            NetworkPolicy.class,
            PodDisruptionBudget.class,
            PodMonitor.class,
            PrometheusRule.class,
            Kafka.class,
            KafkaNodePool.class,
            KafkaTopic.class,
            KafkaUser.class);

    /** Skips the test if there is none. */
    static Path kustomize() {
        return Tool.need("kustomize-linux-x64", "kustomize", "kubectl");
    }

    static String render(String overlay) throws IOException, InterruptedException {
        Path tool = kustomize();
        return Tool.output(tool, tool.endsWith("kubectl") ? "kustomize" : "build", FOLDER.resolve(overlay));
    }

    static Manifests parse(String yaml) throws IOException {
        List<HasMetadata> resources = new ArrayList<>();
        for (JsonNode document :
                YAML.readerFor(JsonNode.class).<JsonNode>readValues(yaml).readAll()) {
            resources.add(YAML.treeToValue(
                    document,
                    KINDS.stream()
                            .filter(kind -> kind.getSimpleName()
                                    .equals(document.path("kind").asText()))
                            .findFirst()
                            .orElseThrow()));
        }
        return new Manifests(resources);
    }

    <T> List<T> all(Class<T> kind) {
        return resources.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    <T extends HasMetadata> T named(Class<T> kind, String name) {
        return all(kind).stream()
                .filter(resource -> resource.getMetadata().getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** By the service's name. */
    Map<String, PodTemplateSpec> pods() {
        return Stream.concat(
                        all(Deployment.class).stream()
                                .map(workload -> workload.getSpec().getTemplate()),
                        all(StatefulSet.class).stream()
                                .map(workload -> workload.getSpec().getTemplate()))
                .collect(Collectors.toMap(pod -> pod.getMetadata().getLabels().get(SERVICE_LABEL), pod -> pod));
    }

    /** The fields that no type has. The models keep those aside, where Kubernetes would drop them. */
    List<String> unknownFields() throws ReflectiveOperationException {
        List<String> unknown = new ArrayList<>();
        addUnknown(resources, unknown);
        return unknown;
    }

    private static void addUnknown(Object value, List<String> unknown) throws ReflectiveOperationException {
        if (value instanceof Collection<?> items) {
            for (Object item : items) {
                addUnknown(item, unknown);
            }
        } else if (value != null
                && !(value instanceof Enum<?>)
                && value.getClass().getName().matches("io\\.(fabric8|strimzi)\\..*")) {
            for (Method getter : value.getClass().getMethods()) {
                if (getter.getName().equals("getAdditionalProperties")
                        && getter.invoke(value) instanceof Map<?, ?> fields) {
                    fields.keySet()
                            .forEach(field -> unknown.add(value.getClass().getSimpleName() + "." + field));
                } else if (getter.getParameterCount() == 0
                        && getter.getName().startsWith("get")
                        && !getter.getName().equals("getNumericalAmount")) {
                    addUnknown(getter.invoke(value), unknown);
                }
            }
        }
    }
}
