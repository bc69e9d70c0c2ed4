package io.vitalstream.platform.kafka;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Ties the stores on disk to the topics that they were logged to. After a rebuild Kafka Streams would find an empty
 * changelog, keep the old ledger, and take every registration for a repeat.
 */
public final class LocalState {

    private static final Logger LOG = Logger.getLogger(LocalState.class);
    private static final String FORMAT = "1";

    private LocalState() {}

    /**
     * Empties the folder unless it was written in this format for this generation. Kafka has all that it held.
     *
     * @param generation changes whenever the derived topics are made anew
     */
    public static void claim(Path folder, String generation) {
        Path marker = folder.resolveSibling(folder.getFileName() + ".generation");
        String expected = FORMAT + " " + generation;
        try {
            if (Files.exists(marker) && Files.readString(marker).strip().equals(expected)) {
                return;
            }
            if (Files.exists(folder)) {
                LOG.infof("Dropping the stores in %s, which belong to other topics", folder);
                try (Stream<Path> files = Files.walk(folder)) {
                    for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                        Files.delete(file);
                    }
                }
            }
            Files.createDirectories(requireNonNull(marker.getParent()));
            Files.writeString(marker, expected + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException("The state folder cannot be used: " + e, e);
        }
    }
}
