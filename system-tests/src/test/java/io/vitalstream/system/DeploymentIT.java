package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vitalstream.cli.client.Api;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The production overlay's services, as their own Kafka users, from their start to their stop. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Order(SharedCluster.BEFORE_IT)
class DeploymentIT {
    private static Deployed deployment;

    @BeforeEach
    void deployOnce() throws Exception {
        // Not before all, where a missing tool would skip the class without naming its tests.
        Manifests.kustomize();
        if (deployment != null) {
            return;
        }
        deployment = new Deployed(Manifests.parse(Manifests.render("production")));
        deployment.start();
        Path reference = SmallCountry.write();
        send("ingest", "POST", "reference/areas", Files.readString(reference.resolve("areas.csv")));
        send("ingest", "POST", "reference/population", Files.readString(reference.resolve("population.csv")));
        settle();
        String day = LocalDate.now(ZoneOffset.UTC).minusDays(2).toString();
        send(
                "ingest",
                "POST",
                "registrations",
                String.join(
                        "\n",
                        SmallCountry.event("a", 0, "death", day),
                        SmallCountry.event("a", 0, "death", day),
                        SmallCountry.event("b", 0, "birth", day),
                        SmallCountry.event("c", 0, "birth", "2020-02-30")));
        try (KafkaProducer<String, byte[]> producer =
                BadRecords.producer(deployment.brokers().client())) {
            producer.send(new ProducerRecord<>(
                            Topic.REGISTRATIONS.nameWith(Topic.DEFAULT_PREFIX),
                            "another",
                            BadRecords.birth("d", LocalDate.parse(day))))
                    .get();
        }
        settle();
    }

    @AfterAll
    static void stop() {
        if (deployment != null) {
            deployment.close();
        }
    }

    private static JsonNode send(String service, String method, String path, String body) throws Exception {
        HttpResponse<String> answer =
                Cluster.send(Rig.request(deployment.services().get(service), path)
                        .method(method, HttpRequest.BodyPublishers.ofString(body)));
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Cluster.json(answer);
    }

    private static void settle() throws Exception {
        new Monitor(new Api(URI.create(deployment.services().get("monitor").url()), Rig.TOKEN)).await(Run.PATIENCE);
    }

    private static Run asUser(String user, Object... arguments) throws IOException {
        return new Run(Stream.concat(Stream.of(arguments), deployment.brokers().options(user).stream())
                .toArray());
    }

    @Test
    @Order(1)
    void prometheusFindsEveryMetricThatTheRulesAndTheDashboardName() throws Exception {
        try (Prometheus prometheus = new Prometheus(Cluster.freePorts(), deployment.services())) {
            await().atMost(Run.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> prometheus.query("count(up == 1)").equals(List.of("5")));

            for (String expression : Prometheus.expressions()) {
                prometheus.query(expression);
                List<String> series = Pattern.compile("\\b(up|(vitalstream|jvm)_\\w+)\\b(\\{[^}]*})?")
                        .matcher(expression)
                        .results()
                        .map(MatchResult::group)
                        .toList();
                assertThat(series).as(expression).isNotEmpty();
                for (String name : series) {
                    assertThat(prometheus.query(name)).as(name).isNotEmpty();
                }
            }
            Map<String, String> expected = Map.of(
                    "registrations_accepted_total",
                    "3",
                    "registrations_refused_total",
                    "1",
                    "registrations_counted_total",
                    "2",
                    "registrations_repeated_total",
                    "1",
                    "dead_letters_total",
                    "1",
                    "dead_letters_open",
                    "1");
            for (String name : expected.keySet()) {
                assertThat(prometheus.query("vitalstream_" + name)).as(name).containsExactly(expected.get(name));
            }
            assertThat(prometheus.query("vitalstream_registration_to_estimate_seconds_count > 0"))
                    .hasSize(1);
        }
    }

    @Test
    @Order(2)
    void eachUserCanDoItsWorkAndASubscriberSeesNoRegistration() throws Exception {
        assertThat(send("ingest", "POST", "dead-letters/resend?all=true", "")
                        .path("resent")
                        .asInt())
                .isEqualTo(1);
        send("monitor", "PUT", "releases/first?period=rolling-5y", "");

        assertThat(send("monitor", "GET", "releases/first/tfr?level=nation", "")
                        .at("/rows/0/births")
                        .asInt())
                .isEqualTo(2);
        assertThat(asUser("vitalstream-subscriber", "subscribe", "life-tables", "--from-beginning", "--exit-at-end")
                        .result())
                .contains("rolling-5y/municipality/" + SmallCountry.TOWN + "/male");
        for (String user : List.of("subscriber", "monitor", "estimator", "lifetable", "ingest", "rebuild")) {
            try (KafkaConsumer<String, byte[]> consumer = new KafkaConsumer<>(
                    deployment.brokers().client("vitalstream-" + user),
                    new StringDeserializer(),
                    new ByteArrayDeserializer())) {
                TopicPartition partition = new TopicPartition(Topic.REGISTRATIONS.nameWith(Topic.DEFAULT_PREFIX), 0);
                consumer.assign(List.of(partition));
                consumer.seek(partition, 0);
                assertThatThrownBy(() -> consumer.poll(Duration.ofSeconds(30)))
                        .as(user)
                        .isInstanceOf(TopicAuthorizationException.class);
            }
        }
    }

    @Test
    @Order(3)
    void servicesAreLiveLogJsonAndStopInGoodOrder() throws Exception {
        for (Map.Entry<String, Node> service : deployment.services().entrySet()) {
            assertThat(deployment.probe(
                            service.getKey(),
                            deployment
                                    .container(service.getKey())
                                    .getLivenessProbe()
                                    .getHttpGet()
                                    .getPath()))
                    .isEqualTo(200);
            service.getValue().signal("TERM");
        }
        await().atMost(Run.PATIENCE)
                .until(() -> deployment.services().values().stream().noneMatch(Node::isAlive));

        assertThat(deployment.services().values()).allSatisfy(service -> {
            assertThat(service.log())
                    .contains(" stopped in ")
                    .doesNotContain(
                            "AuthorizationException",
                            "AUTHORIZATION_FAILED",
                            "Unrecognized configuration",
                            Brokers.password());
            assertThat(service.log().lines())
                    .allSatisfy(
                            line -> assertThat(new ObjectMapper().readTree(line).has("level"))
                                    .isTrue());
        });
        assertThat(deployment.services().get("aggregate").folder().resolve("var/lib/vitalstream/state"))
                .isNotEmptyDirectory();
    }

    @Test
    @Order(4)
    void rebuildsUserMayRemakeTheDerivedTopics() throws Exception {
        String counts = Topic.COUNTS.nameWith(Topic.DEFAULT_PREFIX);
        Callable<Object> id = () -> deployment
                .admin()
                .describeTopics(List.of(counts))
                .allTopicNames()
                .get()
                .get(counts)
                .topicId();
        Object before = id.call();
        for (String service : List.of("aggregate", "estimator", "lifetable")) {
            // Kafka would keep their places for most of a minute.
            deployment
                    .admin()
                    .removeMembersFromConsumerGroup(
                            Topic.DEFAULT_PREFIX + service, new RemoveMembersFromConsumerGroupOptions())
                    .all()
                    .get();
        }

        asUser("vitalstream-rebuild", "rebuild").result();

        assertThat(id.call()).isNotEqualTo(before);
        assertThat(deployment.admin().listTopics().names().get()).hasSize(Topic.values().length);
    }

    @Test
    @Order(5)
    void registrationsThatWouldExpireKeepAServiceFromStarting() throws Exception {
        String topic = Topic.REGISTRATIONS.nameWith(Topic.DEFAULT_PREFIX);
        deployment
                .admin()
                .incrementalAlterConfigs(Map.of(
                        new ConfigResource(ConfigResource.Type.TOPIC, topic),
                        List.of(new AlterConfigOp(
                                new ConfigEntry("retention.ms", "604800000"), AlterConfigOp.OpType.SET))))
                .all()
                .get();
        String fault = topic + " has retention.ms=604800000 and needs -1: its records would expire";
        Node ingest = deployment.services().get("ingest");

        ingest.start();
        Run check = asUser(Brokers.ADMIN, "topics", "check");

        await().atMost(Run.PATIENCE).until(() -> !ingest.isAlive());
        assertThat(ingest.log()).contains(fault);
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.err()).contains(fault);
    }
}
