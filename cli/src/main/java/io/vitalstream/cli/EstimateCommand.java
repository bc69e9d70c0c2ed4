package io.vitalstream.cli;

import io.vitalstream.cli.offline.FileCounts;
import io.vitalstream.cli.offline.LocalFiles;
import io.vitalstream.demography.period.JapanTime;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.Language;
import io.vitalstream.files.explain.Explainer;
import io.vitalstream.files.explain.Explanation;
import io.vitalstream.files.export.Export;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Source;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.tables.ObservedExpectedTable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "estimate",
        description =
                "Work out figures from files, by the services' own code, and print them as export does. Needs no cluster.",
        footer = {
            "%n--mapping, --encoding, --sheet and --area-digits are for the registrations or counts. For a reference file that needs one, make a tidy copy with check.",
            "%nExamples:",
            "  vitalstream estimate tfr --period 2018-2022 --registrations r.csv --areas a.csv --population p.csv",
            "  vitalstream estimate rates --period 2020 --counts counts.csv --reference tables/",
            "  vitalstream estimate smr --observed-expected deaths.csv"
        })
final class EstimateCommand implements Callable<Integer> {
    @Mixin
    FilterOptions filters = new FilterOptions();

    @Mixin
    FileOptions fileOptions = new FileOptions();

    @Mixin
    ReferenceOptions reference = new ReferenceOptions();

    @Parameters(paramLabel = "MEASURE", description = Arguments.MEASURES)
    String measure = "";

    @Option(names = "--period", paramLabel = "ID", description = "Such as 2018-2022 or rolling-5y.")
    @Nullable
    String period;

    @Option(names = "--prior", paramLabel = "REGION", description = Arguments.PRIOR)
    String prior = "prefecture";

    @Option(names = "--registrations", paramLabel = "FILE", description = "Registrations. May be given more than once.")
    List<Path> registrations = new ArrayList<>();

    @Option(
            names = "--counts",
            paramLabel = "FILE",
            description = "A table of counts, or for rates the ministry's overview by prefecture.")
    @Nullable
    Path counts;

    @Option(
            names = "--observed-expected",
            paramLabel = "FILE",
            description = "For smr: a table of area,sex,cause,observed,expected, and nothing else is needed.")
    @Nullable
    Path observedExpected;

    @Option(names = "--today", paramLabel = "DATE", description = "Work as on this day. Default: the date in Japan.")
    LocalDate today = JapanTime.dateOf(Instant.now());

    @Option(names = "--explain", description = "Print the worked calculation for --area, as explain does.")
    boolean explain;

    @Override
    public Integer call() throws IOException {
        Measure known = Arguments.measure(measure);
        if (Stream.of(!registrations.isEmpty(), counts != null, observedExpected != null)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw Failure.usage("give one of --registrations, --counts and --observed-expected");
        }
        if (observedExpected != null) {
            return fromObservedExpected(known, observedExpected);
        }
        Optional<Period> chosen = Optional.ofNullable(period).map(id -> Arguments.period(id, prior));
        ReferenceData data = reference.load(chosen);
        Filter filter = Filter.of(known, data.causes(), filters.query());
        FileCounts input = new FileCounts(data, chosen, today, fileOptions.read());
        boolean clean = counts == null ? input.addRegistrations(registrations) : input.addCounts(counts);
        if (!clean && counts != null) {
            throw new Failure("no figures were worked out, since a refused row of counts would make them wrong");
        }
        Source figures = input.figures(known);
        if (explain) {
            List<Explanation> explanations = new Explainer(figures, Mask.NONE, Language.EN).explain(known, filter);
            if (explanations.isEmpty()) {
                throw new Failure("there is no such figure for that area");
            }
            Console.result(Explanation.toText(explanations).stripTrailing());
        } else {
            print(known, figures.rows(known, filter, Mask.NONE));
        }
        return clean ? 0 : 1;
    }

    private int fromObservedExpected(Measure known, Path file) throws IOException {
        if (known != Measure.SMR || explain || !filters.query().isEmpty()) {
            throw Failure.usage("--observed-expected gives smr alone, and takes no filter or --explain");
        }
        ObservedExpectedTable table = new ObservedExpectedTable();
        if (!LocalFiles.read(
                file, fileOptions.read(), refusals -> new Table(ObservedExpectedTable.COLUMNS, table::add, refusals))) {
            throw new Failure("no figures were worked out, since a refused row would be missing from its prior");
        }
        print(known, table.rows());
        return 0;
    }

    private static void print(Measure measure, Stream<Map<String, @Nullable Object>> rows) throws IOException {
        try (Writer out = Console.results()) {
            Export.csv(measure.columns(), rows, out);
        }
    }
}
