package io.vitalstream.cli.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.cli.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** One process of the cluster, with its pid file and its log. */
public final class Child {
    private static final int LOG_LINES = 12;
    private static final long LARGEST_LOG = 16 * 1024 * 1024;

    private final Role role;
    private final DataFolder folder;
    private final Process process;
    private final long startedAt = System.nanoTime();
    private final long logStart;

    public Child(Role role, Launcher launcher) throws IOException {
        this.role = role;
        folder = launcher.folder();
        Path log = folder.log(role);
        if (log.toFile().length() > LARGEST_LOG) {
            Files.move(log, log.resolveSibling(role.id() + ".old.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        logStart = log.toFile().length();
        process = launcher.of(role).start();
        Files.writeString(folder.pid(role), process.pid() + "\n");
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public long pid() {
        return process.pid();
    }

    Duration age() {
        return Duration.ofNanos(System.nanoTime() - startedAt);
    }

    int exitStatus() {
        return process.exitValue();
    }

    /** Through the handle, since {@link Process#destroy} also closes the pipe that the child takes for its parent. */
    public void askToStop() {
        process.toHandle().destroy();
    }

    /** Kills the process if it is still there at the deadline, a reading of {@link System#nanoTime}. */
    public void awaitStopped(long deadline) throws IOException, InterruptedException {
        if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            process.destroyForcibly().waitFor();
        }
        Files.deleteIfExists(folder.pid(role));
    }

    /** Names the process and the fault, with the last of what it logged, less the stack frames. */
    public Failure failure(String fault) throws IOException {
        List<String> lines;
        try (InputStream log = Files.newInputStream(folder.log(role))) {
            log.skipNBytes(Math.min(logStart, Files.size(folder.log(role))));
            lines = new String(log.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.matches("\\s+(at |\\.\\.\\. ).*|\\s*"))
                    .toList();
        }
        return new Failure(role.id() + " " + fault + ". From " + folder.log(role) + ":\n  "
                + String.join("\n  ", lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size())));
    }
}
