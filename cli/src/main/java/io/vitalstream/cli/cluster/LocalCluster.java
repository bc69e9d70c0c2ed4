package io.vitalstream.cli.cluster;

import static java.util.Objects.requireNonNull;

import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import io.vitalstream.cli.Progress;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/** The broker and each service as a process of its own on loopback: started, kept running, and stopped in order. */
public final class LocalCluster implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(12);

    /** Restoring a national ledger after a crash takes minutes. */
    private static final Duration START_PATIENCE = Duration.ofMinutes(30);

    /** A process that dies this many times running, each time before it was ready, is not going to start. */
    private static final int MOST_FAILED_STARTS = 5;

    /** Work to do beside a running cluster. */
    @FunctionalInterface
    public interface Task {
        void run() throws IOException, InterruptedException;
    }

    private final FileChannel lock;
    private final Instance instance;
    private final Launcher launcher;
    private final List<Role> roles;
    private final Map<Role, Child> children = new ConcurrentHashMap<>();
    private volatile boolean stopping;

    private LocalCluster(FileChannel lock, Instance instance, Launcher launcher, List<Role> roles) {
        this.roles = roles;
        this.lock = lock;
        this.instance = instance;
        this.launcher = launcher;
    }

    /** Returns once every process is ready. From here on, Ctrl-C stops them all. */
    public static LocalCluster start(
            DataFolder folder, int firstPort, Optional<LocalDate> today, Optional<KafkaAccess> existing)
            throws IOException, InterruptedException {
        if (existing.isPresent() && folder.hasData()) {
            throw Failure.usage(folder + " has a Kafka of its own. Give --kafka another folder with --data");
        }
        if (existing.isEmpty() && folder.kafka().toString().contains(",")) {
            throw Failure.usage("Kafka cannot use a folder with a comma in its path: " + folder.kafka());
        }
        FileChannel lock = folder.lock();
        List<Role> roles = existing.isPresent() ? Role.SERVICES : List.of(Role.values());
        for (Role role : roles) {
            checkFree(role.port(firstPort), role);
        }
        if (existing.isEmpty()) {
            checkFree(firstPort + Role.CONTROLLER_OFFSET, Role.BROKER);
        }
        KafkaAccess kafka = existing.orElseGet(() -> KafkaAccess.at(Role.BROKER.address(firstPort)));
        Instance instance = folder.announce(firstPort, kafka.bootstrap());
        LocalCluster cluster = new LocalCluster(
                lock,
                instance,
                new Launcher(
                        folder,
                        firstPort,
                        instance.token(),
                        today,
                        kafka,
                        existing.isPresent() ? instance.name() : "local"),
                roles);
        Runtime.getRuntime().addShutdownHook(new Thread(cluster::close, "stop-cluster"));
        cluster.startAll();
        return cluster;
    }

    public Instance instance() {
        return instance;
    }

    private static void checkFree(int port, Role role) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(Role.onLoopback(port));
        } catch (IOException e) {
            throw new Failure(
                    "port " + port + ", for the " + role.id() + ", is in use or barred (" + e.getMessage()
                            + "). Choose other ports with --port",
                    e);
        }
    }

    private boolean hasBroker() {
        return roles.contains(Role.BROKER);
    }

    private void startAll() throws IOException, InterruptedException {
        if (hasBroker()) {
            Console.say("Starting Kafka, with its data in " + launcher.folder());
            PowerCut powerCut = launcher.folder().powerCut();
            if (powerCut.hasHappened()) {
                Console.say(
                        "The machine went down while Kafka ran, so the figures are made anew from the registrations");
                launcher.folder().askForRebuild();
            }
            powerCut.brokerStarts();
            launch(Role.BROKER);
            awaitReady(List.of(Role.BROKER));
        } else {
            Console.say("Using the Kafka at " + launcher.kafka());
        }
        startServices(Role.SERVICES);
    }

    private void startServices(List<Role> services) throws IOException, InterruptedException {
        boolean rebuild = launcher.folder().isRebuildAsked();
        try (Topics topics = new Topics(launcher.kafka())) {
            if (rebuild && (!hasBroker() || topics.hasRegistrations())) {
                Console.say("Emptying the derived topics");
                topics.reset(true);
            } else {
                topics.prepare(true);
            }
            if (hasBroker()) {
                topics.syncTheSourcesAtEachWrite();
            }
            topics.check();
        } catch (Failure refused) {
            checkBroker();
            throw refused;
        }
        if (rebuild) {
            launcher.folder().rebuildIsUnderWay();
        }
        Console.say("Starting the services");
        for (Role role : services) {
            launch(role);
        }
        awaitReady(services);
    }

    private void awaitReady(List<Role> starting) throws IOException, InterruptedException {
        List<Role> waiting = new ArrayList<>(starting);
        Progress progress = new Progress();
        while (!waiting.isEmpty()) {
            Thread.sleep(POLL.toMillis());
            for (Role role : starting) {
                checkStarting(role);
            }
            checkBroker();
            waiting.removeIf(role -> role.isReady(launcher.firstPort()));
            if (!waiting.isEmpty()) {
                progress.update("waiting for " + waiting.stream().map(Role::id).collect(Collectors.joining(", ")));
            }
        }
    }

    private void checkBroker() throws IOException {
        if (hasBroker() && !child(Role.BROKER).isAlive()) {
            checkStarting(Role.BROKER);
        }
    }

    private void checkStarting(Role role) throws IOException {
        Child child = child(role);
        if (stopping) {
            throw new Failure("stopped before it was ready");
        }
        if (!child.isAlive()) {
            throw child.failure("could not start (exit status " + child.exitStatus() + ")");
        }
        if (child.age().compareTo(START_PATIENCE) > 0) {
            throw child.failure("was not ready after " + START_PATIENCE.toMinutes() + " minutes");
        }
    }

    /** Restarts any process that dies, until the cluster is stopped. */
    public void supervise() throws IOException, InterruptedException {
        supervise(() -> {});
    }

    /** The same, while a task runs on another thread. If the task fails, so does this. */
    public void supervise(Task task) throws IOException, InterruptedException {
        AtomicReference<Exception> failure = new AtomicReference<>();
        Thread thread = new Thread(() -> {
            try {
                task.run();
            } catch (IOException | InterruptedException | RuntimeException e) {
                failure.set(e);
            }
        });
        thread.setDaemon(true);
        thread.start();

        Map<Role, Integer> failedStarts = new EnumMap<>(Role.class);
        while (!stopping) {
            Exception failed = failure.get();
            if (failed != null && !stopping) {
                throw new Failure(Failure.describe(failed), failed);
            }
            if (launcher.folder().isRebuildAsked() && (!hasBroker() || Role.BROKER.isReady(launcher.firstPort()))) {
                stop(Role.DERIVING);
                startServices(Role.DERIVING);
            }
            failedStarts.keySet().removeIf(role -> role.isReady(launcher.firstPort()));
            for (Role role : roles) {
                Child child = child(role);
                if (!child.isAlive() && !stopping) {
                    if (failedStarts.merge(role, 1, Integer::sum) > MOST_FAILED_STARTS) {
                        throw child.failure("keeps failing to start");
                    }
                    Console.say(role.id() + " stopped with exit status " + child.exitStatus()
                            + "; starting it again. Its log is "
                            + launcher.folder().log(role));
                    launch(role);
                }
            }
            Thread.sleep(POLL.toMillis());
        }
    }

    private Child child(Role role) {
        return requireNonNull(children.get(role));
    }

    private synchronized void launch(Role role) throws IOException {
        if (stopping) {
            throw new Failure("stopped");
        }
        children.put(role, new Child(role, launcher));
    }

    /** The services go first, so that they can commit and close their stores while the broker is still there. */
    @Override
    public synchronized void close() {
        if (stopping) {
            return;
        }
        stopping = true;
        Console.say("Stopping");
        try (lock) {
            stop(Role.SERVICES);
            stop(List.of(Role.BROKER));
            // Kafka leaves this file once it has synced all its logs.
            if (hasBroker() && Files.exists(launcher.folder().kafka().resolve(".kafka_cleanshutdown"))) {
                launcher.folder().powerCut().brokerHasSynced();
            }
        } catch (IOException e) {
            Console.say("vitalstream: " + Failure.describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void stop(List<Role> leaving) throws IOException, InterruptedException {
        List<Child> running =
                leaving.stream().filter(children::containsKey).map(this::child).toList();
        running.forEach(Child::askToStop);
        long deadline = System.nanoTime() + STOP_PATIENCE.toNanos();
        for (Child child : running) {
            child.awaitStopped(deadline);
        }
    }
}
