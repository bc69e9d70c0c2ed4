package io.vitalstream.schemas;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;

/** Finds where real topics differ from the catalogue in a way that would lose data or give wrong figures. */
public final class TopicSettings {
    private static final long PATIENCE_SECONDS = 15;

    private TopicSettings() {}

    /** One sentence for each fault. A topic that is missing or barred throws, with Kafka's reason as the cause. */
    public static List<String> faults(Admin admin, String prefix, List<Topic> topics)
            throws ExecutionException, InterruptedException, TimeoutException {
        Map<String, KafkaFuture<TopicDescription>> described = admin.describeTopics(
                        topics.stream().map(topic -> topic.nameWith(prefix)).toList())
                .topicNameValues();
        Map<ConfigResource, KafkaFuture<Config>> configs = admin.describeConfigs(
                        topics.stream().map(topic -> resource(topic, prefix)).toList())
                .values();
        List<String> faults = new ArrayList<>();
        for (Topic topic : topics) {
            String name = topic.nameWith(prefix);
            try {
                int partitions = requireNonNull(described.get(name))
                        .get(PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .partitions()
                        .size();
                Map<String, String> actual =
                        requireNonNull(configs.get(resource(topic, prefix)))
                                .get(PATIENCE_SECONDS, TimeUnit.SECONDS)
                                .entries()
                                .stream()
                                .filter(entry -> entry.value() != null)
                                .collect(Collectors.toMap(ConfigEntry::name, ConfigEntry::value));
                faults(topic, partitions, actual).forEach(fault -> faults.add(name + " " + fault));
            } catch (ExecutionException e) {
                Throwable cause = requireNonNull(e.getCause());
                throw new ExecutionException(name + ": " + cause.getMessage(), cause);
            }
        }
        return faults;
    }

    static List<String> faults(Topic topic, int partitions, Map<String, String> actual) {
        List<String> faults = new ArrayList<>();
        if (partitions != topic.partitions()) {
            faults.add("has " + partitions + " partitions and needs " + topic.partitions()
                    + ", since keys are placed by that number");
        }
        topic.settings().forEach((name, wanted) -> {
            String found = actual.getOrDefault(name, "");
            String harm = switch (name) {
                case "cleanup.policy" -> found.equals(wanted) ? "" : "records that are still needed would be removed";
                case "retention.ms", "retention.bytes" -> found.startsWith("-") ? "" : "its records would expire";
                case "message.timestamp.type" -> found.equals(wanted) ? "" : "a sender could date a record as it likes";
                case "max.message.bytes" ->
                    !found.isEmpty() && Long.parseLong(found) >= Long.parseLong(wanted)
                            ? ""
                            : "a large record would stop the pipeline";
                default -> "";
            };
            if (!harm.isEmpty()) {
                faults.add("has " + name + "=" + found + " and needs " + wanted + ": " + harm);
            }
        });
        return faults;
    }

    private static ConfigResource resource(Topic topic, String prefix) {
        return new ConfigResource(ConfigResource.Type.TOPIC, topic.nameWith(prefix));
    }
}
