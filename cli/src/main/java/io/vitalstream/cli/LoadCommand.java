package io.vitalstream.cli;

import io.vitalstream.cli.client.Ingest;
import io.vitalstream.cli.client.Outcome;
import io.vitalstream.cli.client.Retries;
import io.vitalstream.cli.offline.LocalFiles;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.Rejects;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.UnreadableFile;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.files.registrations.RegistrationRows;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "load",
        description =
                "Send files of registrations or reference data, as they are: CSV, JSON, NDJSON or Excel, gzipped or not.",
        footer = {
            "%nExamples:",
            "  vitalstream load areas areas.csv",
            "  vitalstream load registrations births.xlsx deaths.csv.gz",
            "  vitalstream load registrations births.csv --rejects refused.csv"
        })
final class LoadCommand implements Callable<Integer> {
    @Mixin
    Target target = new Target();

    @Mixin
    FileOptions fileOptions = new FileOptions();

    @Parameters(index = "0", paramLabel = "KIND", description = Arguments.KINDS)
    String kind = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The files, which are loaded in turn.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--rejects",
            paramLabel = "FILE",
            description = "Write the refused rows here with their reasons, to be mended and sent again.")
    @Nullable
    Path rejects;

    @Option(
            names = "--retry-for",
            paramLabel = "SECONDS",
            description =
                    "Keep sending a file again this long while the service or Kafka is away. Default: ${DEFAULT-VALUE}.")
    long retryFor = Retries.USUAL.patience().toSeconds();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<ReferenceKind> reference = Arguments.kind(kind);
        if (files.size() > 1 && reference.filter(ReferenceKind::isOneList).isPresent()) {
            throw Failure.usage("each file of " + kind + " replaces the one before, so join them into one");
        }
        if (retryFor < 0 || retryFor > Integer.MAX_VALUE) {
            throw Failure.usage("--retry-for is a number of seconds, from 0");
        }
        for (Path file : files) {
            LocalFiles.requirePlain(file);
            if (rejects != null && Files.exists(rejects) && Files.isSameFile(file, rejects)) {
                throw Failure.usage("--rejects would overwrite " + file + " before it is read; choose another name");
            }
        }
        if (rejects != null && reference.equals(Optional.of(ReferenceKind.BOUNDARIES))) {
            throw Failure.usage("boundaries have no rows for --rejects");
        }
        Map<String, String> query = fileOptions.query();
        Ingest ingest = target.ingest();
        try (Writer out = rejects == null ? Writer.nullWriter() : Files.newBufferedWriter(rejects)) {
            Rejects kept = new Rejects(
                    reference
                            .filter(unused -> rejects != null)
                            .map(ReferenceFile::columns)
                            .orElse(RegistrationRows.COLUMNS),
                    out);
            boolean clean = true;
            for (Path file : files) {
                Outcome outcome = new Retries(Duration.ofSeconds(retryFor))
                        .of(file.toString(), () -> ingest.send(reference, file, query));
                clean &= outcome.report(file.toString());
                if (rejects != null && outcome.refused() > 0) {
                    keep(reference, file, outcome, ingest, kept.of(file.toString()));
                }
            }
            if (kept.count() > 0) {
                Console.say(rejects + " has " + Console.number(kept.count()) + " refused rows"
                        + (reference.isPresent() ? "; mend them in the whole file, and load that again" : ""));
            }
            return clean ? 0 : 1;
        }
    }

    /** The service keeps no row's content, so the file is read again here, by the same reader, for the rows that it refused. */
    private void keep(
            Optional<ReferenceKind> reference,
            Path file,
            Outcome outcome,
            Ingest ingest,
            BiConsumer<Refusal, Table.Rejected> keeper)
            throws IOException, InterruptedException {
        ReferenceData inForce = ingest.inForce(List.of(ReferenceKind.AREAS, ReferenceKind.CAUSE_GROUPS));
        Refusals refusals = new Refusals();
        try (InputStream in = LocalFiles.open(file)) {
            if (reference.isPresent()) {
                refusals = ReferenceFile.read(reference.get(), in, fileOptions.read(), inForce, row -> {}, keeper)
                        .refusals();
            } else {
                RegistrationRows.table(inForce.areas(), outcome.today(), registration -> {}, refusals)
                        .keepingRejects(keeper)
                        .read(in, fileOptions.read());
            }
        } catch (UnreadableFile alreadyReported) {
            Console.say(file + ": the rows after that fault are not among the rejects");
        }
        if (refusals.count() != outcome.refused()) {
            Console.say(file
                    + ": the rejects may be incomplete, since the file or the area list changed while it was loading");
        }
    }
}
