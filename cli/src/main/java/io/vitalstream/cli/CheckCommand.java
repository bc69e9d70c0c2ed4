package io.vitalstream.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.cli.offline.LocalFiles;
import io.vitalstream.demography.period.JapanTime;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.CsvOutput;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.files.registrations.RegistrationCsv;
import io.vitalstream.files.registrations.RegistrationRows;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Print a file as tidy CSV, as load would understand it. Needs no cluster.",
        footer = {
            "%nExamples:",
            "  vitalstream check registrations births.xlsx --areas areas.csv",
            "  vitalstream check population register.xlsx"
        })
final class CheckCommand implements Callable<Integer> {
    @Mixin
    FileOptions fileOptions = new FileOptions();

    @Parameters(index = "0", paramLabel = "KIND", description = Arguments.KINDS)
    String kind = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "For areas, a population file will do.")
    Path file = Path.of("");

    @Option(
            names = "--areas",
            paramLabel = "FILE",
            description = "The area list, which helps to read codes that lost a leading zero.")
    @Nullable
    Path areas;

    @Option(
            names = "--cause-groups",
            paramLabel = "FILE",
            description = "Further cause groups that a standard may have.")
    @Nullable
    Path causeGroups;

    @Option(
            names = "--today",
            paramLabel = "DATE",
            description = "Refuse registrations after this day. Default: the date in Japan.")
    LocalDate today = JapanTime.dateOf(Instant.now());

    @Override
    public Integer call() throws IOException {
        Optional<ReferenceKind> reference = Arguments.kind(kind);
        ReferenceData listed = LocalFiles.load(
                ReferenceData.INITIAL,
                ReferenceKind.AREAS,
                Stream.ofNullable(areas).toList());
        ReferenceData inForce = LocalFiles.load(
                listed,
                ReferenceKind.CAUSE_GROUPS,
                Stream.ofNullable(causeGroups).toList());
        ReadOptions options = fileOptions.read();
        try (Writer out = Console.results()) {
            if (reference.isEmpty()) {
                RegistrationCsv csv = new RegistrationCsv(out);
                return LocalFiles.read(
                                file,
                                options,
                                refusals -> RegistrationRows.table(inForce.areas(), today, csv::write, refusals))
                        ? 0
                        : 1;
            }
            CsvWriter csv = CsvOutput.to(out);
            return LocalFiles.read(
                                    reference.get(),
                                    file,
                                    options,
                                    inForce,
                                    row -> csv.writeRecord(
                                            row.stream().map(CsvOutput::inert).toList()))
                            .isPresent()
                    ? 0
                    : 1;
        }
    }
}
