package io.vitalstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.demography.period.Period;
import io.vitalstream.files.export.Measure;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Print a period's figures as CSV, at full precision.")
final class ExportCommand implements Callable<Integer> {
    @Mixin
    Target target = new Target();

    @Mixin
    FilterOptions filters = new FilterOptions();

    @Parameters(paramLabel = "MEASURE", description = Arguments.MEASURES)
    String measure = "";

    @Option(names = "--period", required = true, paramLabel = "ID", description = "Such as rolling-5y or 2018-2022.")
    String period = "";

    @Option(names = "--prior", paramLabel = "REGION", description = Arguments.PRIOR)
    String prior = "prefecture";

    @Override
    public Integer call() throws IOException, InterruptedException {
        Measure known = Arguments.measure(measure);
        Period chosen = Arguments.period(period, prior);
        try (Reader csv = new InputStreamReader(target.monitor().csv(chosen, known, filters.query()), UTF_8);
                Writer out = Console.results()) {
            csv.transferTo(out);
        }
        return 0;
    }
}
