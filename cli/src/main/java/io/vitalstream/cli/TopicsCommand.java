package io.vitalstream.cli;

import io.vitalstream.cli.catalogue.AsyncApi;
import io.vitalstream.cli.catalogue.Strimzi;
import io.vitalstream.cli.cluster.Topics;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "topics",
        description = "Make or check the topics in an existing Kafka, or print them for other tools.",
        footer = {
            "%nExamples:",
            "  vitalstream topics create --kafka kafka.example:9093 --kafka-config admin.properties",
            "  vitalstream topics strimzi"
        })
final class TopicsCommand {
    @Command(
            name = "create",
            description = "Make those that are missing, with the broker's default replicas, and check them all.")
    int create(@Mixin DataOption data, @Mixin KafkaOptions kafka) throws IOException, InterruptedException {
        try (Topics topics = new Topics(kafka.or(data))) {
            topics.prepare(false);
            topics.check();
        }
        Console.say("Every topic is there, with the settings that it needs.");
        return 0;
    }

    @Command(name = "check", description = "Fail if a topic is missing, or has a setting that is not safe.")
    int check(@Mixin DataOption data, @Mixin KafkaOptions kafka) throws IOException, InterruptedException {
        try (Topics topics = new Topics(kafka.or(data))) {
            topics.check();
        }
        Console.say("Every topic is there, with the settings that it needs.");
        return 0;
    }

    @Command(
            name = "strimzi",
            description = "Print the topics, and each client's user and ACLs, as Strimzi's resources.")
    int strimzi() {
        Console.result(Strimzi.resources(Topics.prefix()).stripTrailing());
        return 0;
    }

    @Command(name = "asyncapi", description = "Print the AsyncAPI document of the topics that are for subscribers.")
    int asyncApi() throws IOException {
        Console.result(AsyncApi.document(Topics.prefix()).stripTrailing());
        return 0;
    }
}
