package io.vitalstream.cli.cluster;

import io.vitalstream.cli.Failure;
import io.vitalstream.cli.Progress;
import io.vitalstream.schemas.Topic;
import io.vitalstream.schemas.TopicSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.GroupIdNotFoundException;
import org.apache.kafka.common.errors.InvalidTopicException;

/** Creates the catalogue's topics, and makes the derived ones anew. */
public final class Topics implements AutoCloseable {

    private static final List<String> GROUPS = List.of("aggregate", "estimator", "lifetable");
    private static final Duration POLL = Duration.ofMillis(250);

    /** Longer than a stopped service stays a member of its group. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Admin admin;
    private final String prefix = prefix();

    public Topics(KafkaAccess kafka) {
        admin = kafka.open(Admin::create);
    }

    /** The services inherit the environment, so they use the same. */
    public static String prefix() {
        return System.getenv().getOrDefault("VITALSTREAM_TOPIC_PREFIX", Topic.DEFAULT_PREFIX);
    }

    /** Throws unless every topic is there, with the settings that the services rely on. */
    public void check() throws InterruptedException {
        try {
            List<String> faults = TopicSettings.faults(admin, prefix, List.of(Topic.values()));
            if (!faults.isEmpty()) {
                throw new Failure("the topics are not safe to use:\n  " + String.join("\n  ", faults));
            }
        } catch (ExecutionException | TimeoutException e) {
            throw new Failure("the topics cannot be checked: " + Failure.describe(e), e);
        }
    }

    boolean hasRegistrations() throws InterruptedException {
        return answer(admin.listTopics().names()).contains(name(Topic.REGISTRATIONS));
    }

    /** For a broker with no replica to lean on. See {@link PowerCut} for the other topics. */
    public void syncTheSourcesAtEachWrite() throws InterruptedException {
        Collection<AlterConfigOp> sync = List.of(new AlterConfigOp(
                new ConfigEntry(TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG, "1"), AlterConfigOp.OpType.SET));
        answer(admin.incrementalAlterConfigs(Arrays.stream(Topic.values())
                        .filter(topic -> !topic.isDerived())
                        .collect(Collectors.toMap(
                                topic -> new ConfigResource(ConfigResource.Type.TOPIC, name(topic)), topic -> sync)))
                .all());
    }

    /** Creates those that are missing. If a rebuild was cut off, it is done again. */
    public void prepare(boolean knownStopped) throws InterruptedException {
        Set<String> present = answer(admin.listTopics().names());
        if (present.contains(name(Topic.REGISTRATIONS)) && !present.contains(name(Topic.COUNTS))) {
            reset(knownStopped);
        } else {
            create(present);
        }
    }

    /**
     * Deletes all that is derived, and leaves empty topics for the services to fill. The counts go first and come back
     * last, and no service runs without them, so a reset that is cut off can give no wrong figure.
     *
     * @param knownStopped true if the services are known to have stopped; otherwise their groups must show it
     */
    public void reset(boolean knownStopped) throws InterruptedException {
        Set<String> present = answer(admin.listTopics().names());
        if (!present.contains(name(Topic.REGISTRATIONS))) {
            throw new Failure("Kafka has no topic " + name(Topic.REGISTRATIONS)
                    + " to rebuild from. Is VITALSTREAM_TOPIC_PREFIX right?");
        }
        List<String> groups = new ArrayList<>();
        for (String service : GROUPS) {
            if (awaitEmpty(prefix + service, knownStopped)) {
                groups.add(prefix + service);
            }
        }
        Set<String> derived = Arrays.stream(Topic.values())
                .filter(Topic::isDerived)
                .map(this::name)
                .collect(Collectors.toSet());
        Pattern internal =
                Pattern.compile(Pattern.quote(prefix) + "(aggregate|estimator)-[a-z]+-v[0-9]+-(changelog|repartition)");
        answer(admin.deleteTopics(
                        present.stream().filter(name(Topic.COUNTS)::equals).toList())
                .all());
        answer(admin.deleteConsumerGroups(groups).all());
        List<String> rest = present.stream()
                .filter(topic -> !topic.equals(name(Topic.COUNTS))
                        && (derived.contains(topic) || internal.matcher(topic).matches()))
                .toList();
        answer(admin.deleteTopics(rest).all());
        create(present.stream().filter(topic -> !derived.contains(topic)).collect(Collectors.toSet()));
    }

    /** False if there is no such group. */
    private boolean awaitEmpty(String group, boolean knownStopped) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        Progress progress = new Progress();
        while (true) {
            try {
                if (admin.describeConsumerGroups(List.of(group)).all().get().values().stream()
                        .allMatch(known -> known.members().isEmpty())) {
                    return true;
                }
            } catch (ExecutionException e) {
                if (e.getCause() instanceof GroupIdNotFoundException) {
                    return false;
                }
                throw refusal(e);
            }
            if (System.nanoTime() > deadline) {
                throw new Failure("the group " + group
                        + " is still at work, so nothing was changed. Stop every service but ingest first");
            }
            if (knownStopped) {
                answer(admin.removeMembersFromConsumerGroup(group, new RemoveMembersFromConsumerGroupOptions())
                        .all());
            }
            progress.update("waiting for " + group + " to stop");
            Thread.sleep(POLL.toMillis());
        }
    }

    /** With as many replicas as the registrations have, or else the broker's default. */
    private void create(Set<String> present) throws InterruptedException {
        Optional<Short> replicas = present.contains(name(Topic.REGISTRATIONS))
                ? answer(admin.describeTopics(List.of(name(Topic.REGISTRATIONS)))
                                .allTopicNames())
                        .values()
                        .stream()
                        .map(topic ->
                                (short) topic.partitions().get(0).replicas().size())
                        .findFirst()
                : Optional.empty();
        for (boolean last : List.of(false, true)) {
            answer(admin.createTopics(Arrays.stream(Topic.values())
                            .filter(topic -> (topic == Topic.COUNTS) == last && !present.contains(name(topic)))
                            .map(topic -> new NewTopic(name(topic), Optional.of(topic.partitions()), replicas)
                                    .configs(topic.settings()))
                            .toList())
                    .all());
        }
        // Other brokers hear of a new topic a moment later.
        Set<String> all = Arrays.stream(Topic.values()).map(this::name).collect(Collectors.toSet());
        for (int tries = 0; tries < 40 && !answer(admin.listTopics().names()).containsAll(all); tries++) {
            Thread.sleep(POLL.toMillis());
        }
    }

    private String name(Topic topic) {
        return topic.nameWith(prefix);
    }

    private <T> T answer(KafkaFuture<T> request) throws InterruptedException {
        try {
            return request.get();
        } catch (ExecutionException e) {
            throw refusal(e);
        }
    }

    private Failure refusal(ExecutionException failure) {
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        return new Failure(
                (cause instanceof InvalidTopicException
                                ? "'" + prefix + "' cannot begin a topic's name: "
                                : "Kafka refused a request, or did not answer: ")
                        + Failure.describe(cause),
                failure);
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}
