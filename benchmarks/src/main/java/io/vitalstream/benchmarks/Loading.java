package io.vitalstream.benchmarks;

import static java.util.Objects.requireNonNull;

import io.vitalstream.cli.Failure;
import io.vitalstream.cli.cluster.Role;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.schemas.Topic;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/** Fills the registrations topic, each time from empty. */
record Loading(Rig rig, Input input, Results results) {

    void bare() throws Exception {
        empty();
        results.add(
                "bare_producer_s",
                rig.time(
                        List.of("-XX:+UseSerialGC", "-Xms512m"),
                        BareProducer.class,
                        rig.bootstrap(),
                        input.encoded().toString()));
        check();
    }

    /** One file in one request, timed from the request, to a service that has just started. */
    void overHttp() throws Exception {
        empty();
        rig.empty(Rig.name(Topic.REFERENCE), Topic.REFERENCE.partitions(), Topic.REFERENCE.settings());
        rig.start(List.of(Role.INGEST));
        for (ReferenceKind kind : List.of(ReferenceKind.AREAS, ReferenceKind.POPULATION)) {
            rig.ingest()
                    .send(
                            Optional.of(kind),
                            requireNonNull(input.country().tables().get(kind)))
                    .requireClean(kind.id());
        }
        long start = System.nanoTime();
        rig.ingest().send(Optional.empty(), input.csv(), Map.of()).requireClean("the input");
        results.add("ingest_s", Results.secondsSince(start));
        results.add("ingest_file_mb", Files.size(input.csv()) / 1e6);
        rig.noteMemory(results);
        rig.stop(List.of(Role.INGEST));
        check();
    }

    /** True if the topics hold the input and nothing else. */
    boolean isLoaded() {
        return stored(Topic.REFERENCE) > 0 && stored(Topic.REGISTRATIONS) == input.size();
    }

    boolean hasAtLeastTheInput() {
        return stored(Topic.REGISTRATIONS) >= input.size();
    }

    private void empty() throws Exception {
        rig.reset();
        rig.empty(Rig.name(Topic.REGISTRATIONS), Topic.REGISTRATIONS.partitions(), Topic.REGISTRATIONS.settings());
    }

    private void check() {
        if (stored(Topic.REGISTRATIONS) != input.size()) {
            throw new Failure("Kafka has " + stored(Topic.REGISTRATIONS) + " registrations of " + input.size());
        }
    }

    private long stored(Topic topic) {
        try (KafkaConsumer<byte[], byte[]> consumer = Reading.of(rig, List.of(topic))) {
            return consumer.endOffsets(consumer.assignment()).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
        }
    }
}
