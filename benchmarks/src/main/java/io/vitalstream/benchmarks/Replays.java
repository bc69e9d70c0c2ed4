package io.vitalstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.cli.Failure;
import io.vitalstream.cli.cluster.Child;
import io.vitalstream.cli.cluster.DataFolder;
import io.vitalstream.cli.cluster.KafkaAccess;
import io.vitalstream.cli.cluster.Launcher;
import io.vitalstream.cli.cluster.Role;
import io.vitalstream.cli.cluster.Topics;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.period.Period;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.Output;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.apache.kafka.clients.admin.LogDirDescription;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.jspecify.annotations.Nullable;

/** Each way of reading the whole topic, timed from the launch of its processes. */
final class Replays {
    static final List<Role> PIPELINE = List.of(Role.AGGREGATE, Role.ESTIMATOR, Role.LIFETABLE, Role.MONITOR);

    private static final List<Role> AGGREGATOR = List.of(Role.AGGREGATE);

    private final Rig rig;
    private final Input input;
    private final Results results;
    private @Nullable Totals agreed;

    Replays(Rig rig, Input input, Results results) {
        this.rig = rig;
        this.input = input;
        this.results = results;
    }

    void bare() throws Exception {
        rig.reset();
        results.add("bare_read_s", read("avro"));
        results.add("bare_read_our_decoder_s", read("ours"));
    }

    private double read(String decoder) throws Exception {
        return rig.time(
                List.of("-XX:+UseSerialGC", "-Xms512m"),
                BareRead.class,
                rig.bootstrap(),
                Long.toString(input.size()),
                decoder);
    }

    void flink(FlinkJob.Backend backend) throws Exception {
        rig.reset();
        rig.empty(FlinkJob.OUTPUT, Topic.COUNTS.partitions(), Map.of("message.timestamp.type", "LogAppendTime"));
        Path folder = Files.createDirectories(rig.root().resolve("flink"));
        // Enough that the whole ledger fits on the heap, with no collection of the old generation.
        String heap = 2000 + (backend == FlinkJob.Backend.HASHMAP ? input.size() / 1800 : 0) + "m";
        results.add(
                "flink_" + Labels.of(backend) + "_s",
                rig.time(
                        Stream.concat(
                                        Stream.of("-XX:+UseParallelGC", "-Xms" + heap, "-Xmx" + heap),
                                        Launcher.SPARING_COMPILER.stream())
                                .toList(),
                        FlinkJob.class,
                        rig.bootstrap(),
                        folder.toString(),
                        Labels.of(backend)));
        PathUtils.deleteDirectory(folder);
        check("Flink", Totals.flinks(rig));
    }

    /** Until both rolling periods' counts, and the early warning's, are committed. */
    void aggregator() throws Exception {
        rig.reset();
        long start = System.nanoTime();
        rig.start(AGGREGATOR);
        long ready = System.nanoTime();
        rig.until(this::isCounted);
        results.add("ledger_ns_per_event", (double) (System.nanoTime() - ready) / input.size());
        awaitCounts();
        results.add("aggregator_s", Results.secondsSince(start));
        rig.noteMemory(results);
        check("the aggregator", Totals.ours(rig));
    }

    /** Until {@code wait} returns. The services are left running. */
    void pipeline() throws Exception {
        rig.reset();
        long start = System.nanoTime();
        rig.start(PIPELINE);
        rig.awaitExact();
        results.add("pipeline_s", Results.secondsSince(start));
        rig.noteMemory(results);
        noteDisk();
        check("the pipeline", Totals.ours(rig));
    }

    /** Two aggregators that start together. */
    void pair() throws Exception {
        rig.reset();
        int port = rig.port() + 10;
        DataFolder folder = new DataFolder(rig.root().resolve("second"));
        try (FileChannel unused = folder.lock()) {
            Child second = new Child(
                    Role.AGGREGATE,
                    new Launcher(
                            folder, port, "", Optional.of(Input.TODAY), KafkaAccess.at(rig.bootstrap()), "second"));
            try {
                rig.start(AGGREGATOR);
                awaitCounts();
                results.add("pair_counted_by_first", counted(rig.port()));
                results.add("pair_counted_by_second", counted(port));
            } finally {
                second.askToStop();
                second.awaitStopped(System.nanoTime() + Duration.ofMinutes(1).toNanos());
            }
        }
        check("two aggregators", Totals.ours(rig));
    }

    /** The aggregator's time to be ready again, beside the other services. */
    void restarts() throws Exception {
        for (boolean kept : List.of(true, false)) {
            rig.stop(AGGREGATOR);
            if (!kept) {
                PathUtils.deleteDirectory(rig.folder().state().resolve(Topics.prefix() + "aggregate"));
            }
            long start = System.nanoTime();
            rig.start(AGGREGATOR);
            results.add(kept ? "restart_with_state_s" : "restart_without_state_s", Results.secondsSince(start));
            rig.awaitExact();
            rig.noteMemory(results);
        }
    }

    private boolean isCounted() throws Exception {
        return rig
                        .admin()
                        .listConsumerGroupOffsets(Topics.prefix() + "aggregate")
                        .partitionsToOffsetAndMetadata()
                        .get()
                        .entrySet()
                        .stream()
                        .filter(entry -> entry.getKey().topic().equals(Rig.name(Topic.REGISTRATIONS))
                                && entry.getValue() != null)
                        .mapToLong(entry -> entry.getValue().offset())
                        .sum()
                == input.size();
    }

    private void awaitCounts() throws Exception {
        Set<String> awaited = new HashSet<>();
        for (String period : List.of(Period.ROLLING_5Y.id(), Period.ROLLING_3Y.id(), Keys.WEEKS)) {
            IntStream.range(0, Keys.SHARDS).forEach(shard -> awaited.add(Keys.checkpoint(period, shard)));
        }
        try (KafkaConsumer<byte[], byte[]> consumer = Reading.of(rig, List.of(Topic.COUNTS))) {
            rig.until(() -> {
                Reading.toEnd(consumer, record -> awaited.remove(new String(record.key(), UTF_8)));
                return awaited.isEmpty();
            });
        }
    }

    private static double counted(int port) throws IOException {
        try (InputStream metrics = URI.create("http://" + Role.AGGREGATE.address(port) + "/q/metrics")
                .toURL()
                .openConnection(Proxy.NO_PROXY)
                .getInputStream()) {
            return new String(metrics.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("vitalstream_registrations_counted"))
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                    .sum();
        }
    }

    private void noteDisk() throws Exception {
        Map<String, Long> bytes = new TreeMap<>();
        for (Map<String, LogDirDescription> broker :
                rig.admin().describeLogDirs(List.of(1)).allDescriptions().get().values()) {
            broker.values()
                    .forEach(folder -> folder.replicaInfos()
                            .forEach(
                                    (partition, replica) -> bytes.merge(partition.topic(), replica.size(), Long::sum)));
        }
        double size = (double) input.size();
        results.add("disk_registrations_bytes_each", bytes.getOrDefault(Rig.name(Topic.REGISTRATIONS), 0L) / size);
        results.add(
                "disk_aggregator_topics_bytes_each",
                bytes.entrySet().stream()
                                .filter(topic -> topic.getKey().startsWith(Topics.prefix() + "aggregate-"))
                                .mapToLong(Map.Entry::getValue)
                                .sum()
                        / size);
        results.add(
                "disk_local_state_bytes_each",
                PathUtils.sizeOfDirectory(rig.folder().state()) / size);
        results.add(
                "whole_publication_mb",
                Arrays.stream(Output.values())
                                .mapToLong(output -> bytes.getOrDefault(Rig.name(output.topic()), 0L))
                                .sum()
                        / 1e6);
    }

    /** The first to be checked must hold nearly the whole input, and the rest must agree with it. */
    private void check(String who, Totals totals) {
        if (totals.events() < 0.95 * input.size() || (agreed != null && !agreed.agreeWith(totals))) {
            throw new Failure(
                    "the counts of " + who + " differ from an earlier run's, or fall short: " + totals.events());
        }
        agreed = totals;
    }
}
