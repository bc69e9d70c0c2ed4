package io.vitalstream.cli.cluster;

import io.vitalstream.cli.Failure;
import io.vitalstream.schemas.Topic;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.InvalidTopicException;

/** Creates the catalogue's topics on a local broker. */
final class LocalTopics {
    private LocalTopics() {}

    /** False if the broker is not taking requests yet. */
    static boolean tryToCreate(String bootstrap) throws InterruptedException {
        String prefix = Launcher.topicPrefix();
        try (Admin admin = Admin.create(Map.of(
                AdminClientConfig.BOOTSTRAP_SERVERS_CONFIG, bootstrap,
                AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 5000,
                AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 5000))) {
            Set<String> present = admin.listTopics().names().get();
            admin.createTopics(Arrays.stream(Topic.values())
                            .filter(topic -> !present.contains(topic.nameWith(prefix)))
                            .map(topic -> new NewTopic(topic.nameWith(prefix), topic.partitions(), (short) 1)
                                    .configs(topic.settings()))
                            .toList())
                    .all()
                    .get();
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof InvalidTopicException) {
                throw new Failure(
                        "'" + prefix + "' cannot begin a topic's name: "
                                + e.getCause().getMessage(),
                        e);
            }
            return false;
        }
    }
}
