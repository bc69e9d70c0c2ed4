package io.vitalstream.cli.cluster;

import io.vitalstream.cli.Failure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.LocalDate;
import java.util.concurrent.locks.LockSupport;

/** A local cluster's folder: Kafka's data, the services' state, their logs, and how to reach them. */
public final class DataFolder {
    private static final String FORMAT = "1";

    private static final String REBUILD = "rebuild";

    private final Path root;

    public DataFolder(Path root) {
        this.root = root;
    }

    public Path kafka() {
        return root.toAbsolutePath().resolve("kafka");
    }

    public Path state() {
        return root.toAbsolutePath().resolve("state");
    }

    Path log(Role role) {
        return root.resolve("logs").resolve(role.id() + ".log");
    }

    Path pid(Role role) {
        return root.resolve("run").resolve(role.id() + ".pid");
    }

    public Tokens tokens() {
        return new Tokens(root.toAbsolutePath().resolve("tokens"));
    }

    private Path lockFile() {
        return root.resolve("run").resolve("up.lock");
    }

    private Path instanceFile() {
        return root.resolve("instance.properties");
    }

    /** Makes the folder if it is new, and holds it against a second cluster until the channel is closed. */
    public FileChannel lock() throws IOException {
        create();
        FileChannel channel = FileChannel.open(lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        // A command that is looking for the cluster holds the lock for an instant.
        for (int attempt = 0; attempt < 20; attempt++) {
            if (channel.tryLock() != null) {
                return channel;
            }
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
        }
        channel.close();
        throw new Failure("a cluster is already running in " + root);
    }

    private void create() throws IOException {
        if (!Files.isDirectory(root)) {
            Files.createDirectories(root);
            Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
        }
        Path format = root.resolve("format");
        if (!Files.exists(format)) {
            Files.writeString(format, FORMAT + "\n");
        }
        String found = Files.readString(format).strip();
        if (!found.equals(FORMAT)) {
            throw new Failure(root + " has format " + found + ", and this version reads format " + FORMAT);
        }
        Files.createDirectories(root.resolve("run"));
        Files.createDirectories(root.resolve("logs"));
    }

    /** Writes how to reach the cluster, for the owner's eyes only. The token outlives a restart. */
    public Instance announce(int firstPort, String bootstrap) throws IOException {
        String token =
                Files.exists(instanceFile()) ? Instance.read(instanceFile()).token() : Tokens.random();
        Instance instance = Instance.at(firstPort, bootstrap, token);
        Path draft = Files.createTempFile(
                root,
                "instance",
                ".tmp",
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(draft, instance.toProperties());
        Files.move(draft, instanceFile(), StandardCopyOption.ATOMIC_MOVE);
        tokens().change(tokens -> tokens.with(instance.dashboardEntry()));
        return instance;
    }

    /** The cluster that runs here. Checked first, so that the token never goes to whatever has the port now. */
    public Instance running() throws IOException {
        if (!isRunning()) {
            throw new Failure("no cluster is running in " + root + ". Start one with: vitalstream up --data " + root);
        }
        return Instance.read(instanceFile());
    }

    public boolean isRunning() throws IOException {
        if (!Files.exists(instanceFile()) || !Files.exists(lockFile())) {
            return false;
        }
        try (FileChannel channel = FileChannel.open(lockFile(), StandardOpenOption.READ)) {
            return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        }
    }

    public boolean hasData() {
        return Files.isDirectory(kafka());
    }

    /** The cluster that runs here, or the next to start, makes its derived state anew. */
    public void askForRebuild() throws IOException {
        PowerCut.writeDurably(root.resolve(REBUILD), "");
    }

    PowerCut powerCut() throws IOException {
        return PowerCut.watchedIn(root.resolve("run").resolve("broker.boot"));
    }

    public boolean isRebuildAsked() {
        return Files.exists(root.resolve(REBUILD));
    }

    void rebuildIsUnderWay() throws IOException {
        Files.deleteIfExists(root.resolve(REBUILD));
    }

    /** Registrations are kept for ever, so a demo takes only a new folder, or one that the same demo filled. */
    public void claimForDemo(String arguments) throws IOException {
        Path claim = root.resolve("demo");
        if (Files.exists(claim)) {
            String before = Files.readString(claim).strip();
            if (!before.equals(arguments) && Files.exists(kafka())) {
                throw new Failure(root + " holds another demo (" + before
                        + "). Delete the folder, or choose another with --data");
            }
        } else if (Files.exists(kafka())) {
            throw new Failure(root + " holds data that no demo made. Choose another folder with --data");
        }
        create();
        Files.writeString(claim, arguments + "\n");
    }

    /** The day that the demo first ran here, so that a later run has the same incidents. */
    public LocalDate firstDayOfDemo(LocalDate today) throws IOException {
        Path file = root.resolve("demo.day");
        if (!Files.exists(file)) {
            Files.writeString(file, today + "\n");
        }
        return LocalDate.parse(Files.readString(file).strip());
    }

    /** A command line that finds this folder, quoted for a shell. */
    public String command(String arguments) {
        return quoted(System.getProperty("vitalstream.command", "vitalstream")) + " " + arguments + " --data "
                + quoted(root.toString());
    }

    private static String quoted(String word) {
        return word.matches("[\\w./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    @Override
    public String toString() {
        return root.toString();
    }
}
