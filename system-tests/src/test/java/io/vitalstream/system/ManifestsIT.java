package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What can be known of the deployment's files without running them. */
class ManifestsIT {
    @ParameterizedTest
    @CsvSource({"deploy/kubernetes/base/catalogue.yaml, strimzi", "docs/asyncapi.json, asyncapi"})
    void generatedFileHasNotDriftedFromTheCatalogue(String file, String command) throws Exception {
        assertThat(Files.readString(Run.HOME.resolve(file)))
                .withFailMessage("Run: ./vitalstream topics %s > %s", command, file)
                .isEqualTo(new Run("topics", command).result());
    }

    @ParameterizedTest
    @CsvSource({"small, 1", "production, 3"})
    void overlayHasNoUnknownFieldAndLocksEveryServiceDown(String overlay, int brokers) throws Exception {
        Manifests manifests = Manifests.parse(Manifests.render(overlay));

        assertThat(manifests.unknownFields()).isEmpty();
        assertThat(manifests.resources())
                .allMatch(resource -> resource.getMetadata().getNamespace().equals("vitalstream"));
        assertThat(manifests.named(KafkaNodePool.class, "nodes").getSpec().getReplicas())
                .isEqualTo(brokers);
        assertThat(manifests
                        .named(Kafka.class, "vitalstream")
                        .getSpec()
                        .getKafka()
                        .getConfig())
                .containsEntry("default.replication.factor", brokers)
                .containsEntry("auto.create.topics.enable", false);
        assertThat(manifests.pods()).containsOnlyKeys(Rig.SERVICES).allSatisfy((service, pod) -> {
            assertThat(pod.getSpec().getContainers()).hasSize(1);
            Container container = pod.getSpec().getContainers().get(0);
            assertThat(container.getImage()).startsWith("vitalstream:");
            assertThat(pod.getSpec().getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                    .isTrue();
            assertThat(container.getResources().getRequests()).containsKeys("cpu", "memory");
            assertThat(manifests
                            .named(PodDisruptionBudget.class, "vitalstream-" + service)
                            .getSpec()
                            .getSelector()
                            .getMatchLabels())
                    .containsExactly(Map.entry(Manifests.SERVICE_LABEL, service));
            assertThat(container.getVolumeMounts())
                    .extracting(VolumeMount::getName)
                    .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                    pod.getSpec().getVolumes().stream().map(Volume::getName),
                                    claims(manifests, service))
                            .toList());
        });
    }

    private static Stream<String> claims(Manifests manifests, String service) {
        return manifests.all(StatefulSet.class).stream()
                .filter(set -> set.getMetadata().getName().equals("vitalstream-" + service))
                .flatMap(set -> set.getSpec().getVolumeClaimTemplates().stream())
                .map(claim -> claim.getMetadata().getName());
    }

    @Test
    void misspeltFieldIsFound() throws Exception {
        String misspelt = Manifests.render("small")
                .replace("readOnlyRootFilesystem", "readOnlyRootFileSystem")
                .replace("patternType", "pattern");

        assertThat(Manifests.parse(misspelt).unknownFields())
                .contains("SecurityContext.readOnlyRootFileSystem", "AclRuleTopicResource.pattern");
    }

    @Test
    void composeRunsWhatKubernetesRunsAndListensOnLoopback() throws Exception {
        JsonNode services = Manifests.YAML
                .readTree(Run.HOME.resolve("deploy/compose.yaml").toFile())
                .path("services");

        assertThat(Manifests.parse(Manifests.render("small")).pods())
                .allSatisfy((service, pod) -> assertThat(services.path(service).path("command"))
                        .extracting(JsonNode::asText)
                        .isEqualTo(pod.getSpec().getContainers().get(0).getArgs()));
        assertThat(services.findValues("ports"))
                .isNotEmpty()
                .allSatisfy(ports ->
                        assertThat(ports).allMatch(port -> port.asText().startsWith("127.0.0.1:")));
    }

    @Test
    void everyAlertPassesItsPromtoolTestAndHasARunbookEntry() throws Exception {
        Path promtool = Tool.need("promtool");
        Path folder = Run.scratch("rules");
        Manifests.YAML.writeValue(folder.resolve("alerts.yaml").toFile(), Prometheus.rules());
        Path tests = Files.copy(Manifests.FOLDER.resolve("monitoring/rules.test.yaml"), folder.resolve("tests.yaml"));
        List<String> alerts = Prometheus.rules().findValuesAsText("alert");

        assertThat(Tool.output(promtool, "test", "rules", tests)).contains("SUCCESS");
        assertThat(Manifests.YAML.readTree(tests.toFile()).findValuesAsText("alertname"))
                .hasSameElementsAs(alerts);
        assertThat(Files.readAllLines(Run.HOME.resolve("docs/runbook.md")))
                .containsAll(alerts.stream().map(alert -> "## " + alert).toList());
    }
}
