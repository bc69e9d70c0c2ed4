package io.vitalstream.benchmarks;

import io.vitalstream.cli.Failure;
import io.vitalstream.cli.client.Api;
import io.vitalstream.cli.client.Ingest;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.cli.cluster.Child;
import io.vitalstream.cli.cluster.DataFolder;
import io.vitalstream.cli.cluster.Instance;
import io.vitalstream.cli.cluster.KafkaAccess;
import io.vitalstream.cli.cluster.Launcher;
import io.vitalstream.cli.cluster.Role;
import io.vitalstream.cli.cluster.Topics;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.TopicPartition;

/** A broker, and services that start and stop one by one, each with the command line that {@code up} gives it. */
final class Rig implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    private final Path root;
    private final int port;
    private final FileChannel lock;
    private final Instance instance;
    private final Launcher launcher;
    private final Map<Role, Child> running = new EnumMap<>(Role.class);
    private final Admin admin;

    Rig(Path root, int port) throws Exception {
        this.root = root;
        this.port = port;
        DataFolder folder = new DataFolder(root.resolve("data"));
        KafkaAccess kafka = KafkaAccess.at(Role.BROKER.address(port));
        lock = folder.lock();
        instance = folder.announce(port, kafka.bootstrap());
        launcher = new Launcher(folder, port, instance.token(), Optional.of(Input.TODAY), kafka, "first");
        start(List.of(Role.BROKER));
        admin = kafka.open(Admin::create);
        try (Topics topics = new Topics(kafka)) {
            topics.prepare(true);
            topics.syncTheSourcesAtEachWrite();
        }
    }

    static String name(Topic topic) {
        return topic.nameWith(Topics.prefix());
    }

    static List<TopicPartition> partitions(String topic, int count) {
        return IntStream.range(0, count)
                .mapToObj(number -> new TopicPartition(topic, number))
                .toList();
    }

    Path root() {
        return root;
    }

    int port() {
        return port;
    }

    DataFolder folder() {
        return launcher.folder();
    }

    String bootstrap() {
        return instance.bootstrap();
    }

    Admin admin() {
        return admin;
    }

    Ingest ingest() {
        return new Ingest(new Api(instance.ingestUrl(), instance.token()));
    }

    void awaitExact() throws IOException, InterruptedException {
        new Monitor(new Api(instance.monitorUrl(), instance.token())).await(PATIENCE);
    }

    /** Returns once they are ready. */
    void start(List<Role> roles) throws Exception {
        for (Role role : roles) {
            running.put(role, new Child(role, launcher));
        }
        until(() -> roles.stream().allMatch(role -> role.isReady(port)));
    }

    /** Throws if a process dies first. */
    void until(Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            for (Child child : running.values()) {
                if (!child.isAlive()) {
                    throw child.failure("died");
                }
            }
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new Failure("a step took over " + PATIENCE.toMinutes() + " minutes");
            }
            Thread.sleep(250);
        }
    }

    void stop(List<Role> roles) throws IOException, InterruptedException {
        List<Child> leaving =
                roles.stream().map(running::remove).filter(Objects::nonNull).toList();
        leaving.forEach(Child::askToStop);
        for (Child child : leaving) {
            child.awaitStopped(System.nanoTime() + Duration.ofMinutes(1).toNanos());
        }
    }

    /** Stops the services, and leaves only the registrations and the reference data. */
    void reset() throws IOException, InterruptedException {
        stop(Role.SERVICES);
        try (Topics topics = new Topics(launcher.kafka())) {
            topics.reset(true);
        }
    }

    /** Makes a topic anew. */
    void empty(String topic, int partitions, Map<String, String> settings) throws Exception {
        if (admin.listTopics().names().get().contains(topic)) {
            admin.deleteTopics(List.of(topic)).all().get();
        }
        admin.createTopics(List.of(new NewTopic(topic, partitions, (short) 1).configs(settings)))
                .all()
                .get();
    }

    /** The most that each running service has had resident, native memory included. Only Linux tells. */
    void noteMemory(Results results) throws IOException {
        for (Map.Entry<Role, Child> process : running.entrySet()) {
            Path status = Path.of("/proc/" + process.getValue().pid() + "/status");
            for (String line : Files.exists(status) ? Files.readAllLines(status) : List.<String>of()) {
                if (line.startsWith("VmHWM:")) {
                    results.add("rss_mb_" + process.getKey().id(), Long.parseLong(line.replaceAll("\\D", "")) / 1024.0);
                }
            }
        }
    }

    /** Runs a class in a JVM of its own, and returns the seconds from its launch to its end. */
    double time(List<String> options, Class<?> main, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        Path log = root.resolve(main.getSimpleName() + ".log");
        long start = System.nanoTime();
        if (new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start()
                        .waitFor()
                != 0) {
            throw new Failure(main.getSimpleName() + " failed; see " + log);
        }
        return Results.secondsSince(start);
    }

    @Override
    public void close() throws IOException {
        admin.close(Duration.ZERO);
        try (lock) {
            stop(Role.SERVICES);
            stop(List.of(Role.BROKER));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
