package io.vitalstream.cli.catalogue;

import io.vitalstream.demography.Labels;
import io.vitalstream.schemas.Client;
import io.vitalstream.schemas.Topic;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The topic catalogue as Strimzi's KafkaTopic and KafkaUser resources. */
public final class Strimzi {
    private static final String HEAD = """
            ---
            apiVersion: kafka.strimzi.io/v1
            kind: %s
            metadata:
              name: %s
              labels:
                strimzi.io/cluster: vitalstream
            """;

    private Strimzi() {}

    public static String resources(String prefix) {
        return "# Made by: vitalstream topics strimzi\n"
                + Arrays.stream(Topic.values())
                        .map(topic -> topic(topic, prefix))
                        .collect(Collectors.joining())
                + Arrays.stream(Client.values())
                        .map(client -> user(client, prefix))
                        .collect(Collectors.joining());
    }

    /** With no replicas, so that it takes the broker's default. */
    private static String topic(Topic topic, String prefix) {
        StringBuilder yaml = new StringBuilder(HEAD.formatted("KafkaTopic", topic.nameWith(Topic.DEFAULT_PREFIX)));
        yaml.append("""
                    vitalstream.io/derived: "%s"
                spec:
                  topicName: "%s"
                  partitions: %d
                  config:
                """.formatted(topic.isDerived(), topic.nameWith(prefix), topic.partitions()));
        topic.settings().forEach((name, value) -> yaml.append("    %s: \"%s\"\n".formatted(name, value)));
        return yaml.toString();
    }

    private static String user(Client client, String prefix) {
        return HEAD.formatted("KafkaUser", "vitalstream-" + Labels.of(client)) + """
                spec:
                  authentication:
                    type: scram-sha-512
                  authorization:
                    type: simple
                    acls:
                """
                + client.grants(prefix).stream().map(Strimzi::rule).collect(Collectors.joining());
    }

    private static String rule(Client.Grant grant) {
        return "      - resource: { type: %s, name: \"%s\", patternType: %s }\n        operations: %s\n"
                .formatted(grant.type(), grant.name(), grant.isPrefix() ? "prefix" : "literal", grant.operations());
    }
}
