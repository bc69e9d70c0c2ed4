package io.vitalstream.cli.cluster;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Tells whether the machine went down under the local broker. Only the topics that exist nowhere else are synced to disk
 * at each write, so the others may then have lost their ends, each a different one, and must be made anew.
 *
 * @param mark a file that is there, naming the boot, from before the broker starts until it has stopped in good order
 * @param boot what names this boot of the machine; empty if nothing does
 */
record PowerCut(Path mark, Optional<String> boot) {
    private static final Path LINUX_BOOT = Path.of("/proc/sys/kernel/random/boot_id");

    static PowerCut watchedIn(Path mark) throws IOException {
        return new PowerCut(
                mark,
                Files.isReadable(LINUX_BOOT)
                        ? Optional.of(Files.readString(LINUX_BOOT).strip())
                        : ProcessHandle.of(1)
                                .flatMap(first -> first.info().startInstant())
                                .map(Instant::toString));
    }

    /** In doubt, true. A broker that was only killed has lost nothing, since the system still had its writes. */
    boolean hasHappened() throws IOException {
        return Files.exists(mark) && !boot.equals(Optional.of(Files.readString(mark)));
    }

    void brokerStarts() throws IOException {
        writeDurably(mark, boot.orElse(""));
    }

    void brokerHasSynced() throws IOException {
        Files.deleteIfExists(mark);
    }

    /** With its entry in its folder. */
    static void writeDurably(Path file, String content) throws IOException {
        Files.writeString(file, content);
        for (Path each : List.of(file, file.toAbsolutePath().resolveSibling("."))) {
            try (FileChannel channel = FileChannel.open(each)) {
                channel.force(true);
            }
        }
    }
}
