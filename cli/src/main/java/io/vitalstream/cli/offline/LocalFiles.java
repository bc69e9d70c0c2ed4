package io.vitalstream.cli.offline;

import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import io.vitalstream.cli.FileReport;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.reference.Described;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads files on this machine as the ingest service would, and reports on them as {@code load} does. */
public final class LocalFiles {
    private LocalFiles() {}

    public static void requirePlain(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new Failure(file + (Files.exists(file) ? ": it is not a plain file" : ": there is no such file"));
        }
    }

    /** A pipe will do. */
    public static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file) || !Files.exists(file)) {
            requirePlain(file);
        }
        return new FileInputStream(file.toFile());
    }

    /** Reads a file through the table that is made for its refusals, and returns true if there were none. */
    public static boolean read(Path file, ReadOptions options, Function<Consumer<Refusal>, Table> tableFor)
            throws IOException {
        Refusals refusals = new Refusals();
        Table table = tableFor.apply(refusals);
        try (InputStream in = open(file)) {
            table.read(in, options);
        } catch (UnreadableFile e) {
            throw new Failure(file + ": " + e.getMessage(), e);
        } finally {
            FileReport.say(file.toString(), refusals.listed(), refusals.count(), table.ignoredColumns(), table.notes());
        }
        return refusals.count() == 0;
    }

    /** Empty if a row was refused. */
    public static Optional<ReferenceLoad> read(
            ReferenceKind kind, Path file, ReadOptions options, ReferenceData inForce, Consumer<List<String>> tidy)
            throws IOException {
        try (InputStream in = open(file)) {
            ReferenceFile read = ReferenceFile.read(kind, in, options, inForce, tidy, (refusal, row) -> {});
            FileReport.say(
                    file.toString(),
                    read.refusals().listed(),
                    read.refusals().count(),
                    read.ignoredColumns(),
                    read.notes());
            return read.load();
        } catch (UnreadableFile e) {
            throw new Failure(file + ": " + e.getMessage(), e);
        }
    }

    /** The reference data with these files loaded, each of which must be sound. */
    public static ReferenceData load(ReferenceData before, ReferenceKind kind, List<Path> files) throws IOException {
        ReferenceData data = before;
        for (Path file : files) {
            ReferenceLoad load = read(kind, file, ReadOptions.NONE, data, row -> {})
                    .orElseThrow(() -> new Failure(file + " has rows that were refused"));
            Described.load(data, load).stream()
                    .filter(line -> line.contains("(replaces "))
                    .forEach(line -> Console.say(file + ": " + line));
            data = data.with(load);
        }
        return data;
    }
}
