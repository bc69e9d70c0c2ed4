package io.vitalstream.cli;

import io.vitalstream.demography.period.Period;
import io.vitalstream.files.export.Measure;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Print the worked calculation of an area's figure, from counts through prior to posterior.")
final class ExplainCommand implements Callable<Integer> {
    @Mixin
    Target target = new Target();

    @Mixin
    FilterOptions filters = new FilterOptions();

    @Parameters(
            paramLabel = "MEASURE",
            description = "tfr, smr, life-expectancy; birth-rates or death-rates, with --age; or rates, with --rate.")
    String measure = "";

    @Option(names = "--period", required = true, paramLabel = "ID", description = "Such as rolling-5y or 2018-2022.")
    String period = "";

    @Option(names = "--prior", paramLabel = "REGION", description = Arguments.PRIOR)
    String prior = "prefecture";

    @Override
    public Integer call() throws IOException, InterruptedException {
        Measure known = Arguments.measure(measure);
        Period chosen = Arguments.period(period, prior);
        if (!filters.query().containsKey("area")) {
            throw Failure.usage("name the area with --area");
        }
        Console.result(
                target.monitor().explanation(chosen, known, filters.query()).stripTrailing());
        return 0;
    }
}
