package io.vitalstream.schemas;

import static io.vitalstream.schemas.Topic.ALERTS;
import static io.vitalstream.schemas.Topic.BARRIERS;
import static io.vitalstream.schemas.Topic.COUNTS;
import static io.vitalstream.schemas.Topic.DEAD_LETTERS;
import static io.vitalstream.schemas.Topic.DEATH_RATES;
import static io.vitalstream.schemas.Topic.LIFE_TABLES;
import static io.vitalstream.schemas.Topic.PERIODS;
import static io.vitalstream.schemas.Topic.PRIORS;
import static io.vitalstream.schemas.Topic.RATES;
import static io.vitalstream.schemas.Topic.REFERENCE;
import static io.vitalstream.schemas.Topic.REGISTRATIONS;
import static io.vitalstream.schemas.Topic.RELEASES;
import static io.vitalstream.schemas.Topic.RELEASE_FIGURES;
import static io.vitalstream.schemas.Topic.SMR;
import static io.vitalstream.schemas.Topic.TFR;
import static io.vitalstream.schemas.Topic.WEEKS;

import io.vitalstream.demography.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Each kind of Kafka client, the topics that it uses, and so the least that it must be allowed. */
public enum Client {
    INGEST,
    AGGREGATE,
    ESTIMATOR,
    LIFETABLE,
    MONITOR,
    /** Another team's program. */
    SUBSCRIBER,
    /** The command of that name. */
    REBUILD;

    /**
     * One access rule, in the words of Kafka's ACLs.
     *
     * @param type topic, group or transactionalId
     * @param isPrefix true if the rule covers every name that begins with this one
     */
    public record Grant(String type, String name, boolean isPrefix, List<String> operations) {}

    public static final List<Client> SERVICES = List.of(INGEST, AGGREGATE, ESTIMATOR, LIFETABLE, MONITOR);

    private static final String TOPIC = "topic";
    private static final String GROUP = "group";

    private List<Topic> reads() {
        List<Topic> published =
                Arrays.stream(Output.values()).map(Output::topic).toList();
        return switch (this) {
            case INGEST -> List.of(REFERENCE, DEAD_LETTERS);
            case AGGREGATE -> List.of(REGISTRATIONS, REFERENCE, BARRIERS);
            case ESTIMATOR -> List.of(COUNTS, REFERENCE);
            case LIFETABLE -> List.of(DEATH_RATES);
            case MONITOR ->
                Stream.concat(published.stream(), Stream.of(REFERENCE, DEAD_LETTERS, RELEASES, RELEASE_FIGURES))
                        .toList();
            case SUBSCRIBER -> published;
            case REBUILD -> List.of();
        };
    }

    private List<Topic> writes() {
        return switch (this) {
            case INGEST -> List.of(REGISTRATIONS, REFERENCE, DEAD_LETTERS);
            case AGGREGATE -> List.of(COUNTS, DEAD_LETTERS, BARRIERS);
            case ESTIMATOR -> List.of(TFR, SMR, DEATH_RATES, RATES, PRIORS, PERIODS, WEEKS, ALERTS);
            case LIFETABLE -> List.of(LIFE_TABLES);
            case MONITOR -> List.of(BARRIERS, RELEASES, RELEASE_FIGURES);
            case SUBSCRIBER, REBUILD -> List.of();
        };
    }

    /** Those that it knows the offsets or the settings of, and not the content. */
    private List<Topic> watches() {
        return switch (this) {
            case MONITOR -> List.of(REGISTRATIONS, COUNTS);
            case REBUILD -> List.of(Topic.values());
            default -> List.of();
        };
    }

    /** Every topic that it relies on. */
    public List<Topic> topics() {
        return Stream.of(reads(), writes(), watches())
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
    }

    public List<Grant> grants(String prefix) {
        List<Grant> grants = new ArrayList<>();
        topics().forEach(topic -> grants.add(new Grant(TOPIC, topic.nameWith(prefix), false, operationsOn(topic))));
        String own = prefix + Labels.of(this);
        Grant group = new Grant(GROUP, own, false, List.of("Read"));
        Grant transactions = new Grant("transactionalId", own + "-", true, List.of("Write"));
        grants.addAll(
                switch (this) {
                    case INGEST -> List.<Grant>of();
                    // Kafka Streams makes its own changelogs, and deletes what it has read of a repartition topic.
                    case AGGREGATE, ESTIMATOR ->
                        List.of(
                                group,
                                transactions,
                                new Grant(
                                        TOPIC,
                                        own + "-",
                                        true,
                                        List.of("Read", "Write", "Create", "Delete", "DescribeConfigs")));
                    case LIFETABLE -> List.of(group, transactions);
                    case MONITOR -> on(GROUP, prefix, false, List.of(AGGREGATE, ESTIMATOR), "Describe");
                    case SUBSCRIBER -> List.of(new Grant(GROUP, own, true, List.of("Read")));
                    case REBUILD ->
                        Stream.concat(
                                        on(GROUP, prefix, false, List.of(AGGREGATE, ESTIMATOR, LIFETABLE), "Delete")
                                                .stream(),
                                        on(TOPIC, prefix, true, List.of(AGGREGATE, ESTIMATOR), "Delete").stream())
                                .toList();
                });
        return grants;
    }

    /** Kafka lets whoever may read, write or delete a thing describe it too. */
    private List<String> operationsOn(Topic topic) {
        List<String> operations = new ArrayList<>();
        if (reads().contains(topic)) {
            operations.add("Read");
        }
        if (writes().contains(topic)) {
            operations.add("Write");
        }
        if (this == REBUILD && topic.isDerived()) {
            operations.addAll(List.of("Create", "Delete"));
        }
        if (operations.isEmpty()) {
            operations.add("Describe");
        }
        if (SERVICES.contains(this)) {
            operations.add("DescribeConfigs");
        }
        return operations;
    }

    private static List<Grant> on(String type, String prefix, boolean isPrefix, List<Client> owners, String operation) {
        return owners.stream()
                .map(owner -> new Grant(
                        type, prefix + Labels.of(owner) + (isPrefix ? "-" : ""), isPrefix, List.of(operation)))
                .toList();
    }
}
