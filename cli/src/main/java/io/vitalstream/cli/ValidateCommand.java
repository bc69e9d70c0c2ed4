package io.vitalstream.cli;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.cli.simulate.Accuracy;
import io.vitalstream.cli.simulate.BackTest;
import io.vitalstream.cli.simulate.Trial;
import io.vitalstream.files.CsvOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description =
                "Simulate a country of Japan's shape with known true rates, and print as CSV how far the crude and Bayes"
                        + " figures are from them, and how often the 95%% intervals cover them. Needs no cluster.",
        footer = {"%nExamples:", "  vitalstream validate --runs 2", "  vitalstream validate --back-test 2"})
final class ValidateCommand implements Callable<Integer> {
    @Option(names = "--seed", paramLabel = "N", description = "The first run's seed. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(names = "--runs", paramLabel = "N", description = "How many countries to draw. Default: ${DEFAULT-VALUE}.")
    int runs = 20;

    @Option(
            names = "--back-test",
            paramLabel = "YEARS",
            description = "Instead, replay this many years to the early warning, day by day, and score it.")
    @Nullable
    Integer backTestYears;

    private static int backTest(long seed, int years) throws IOException {
        if (years < 1 || years > 10) {
            throw Failure.usage("--back-test must be from 1 to 10");
        }
        Map<String, BackTest.Score> scores = BackTest.run(seed, years, 47);
        try (Writer out = Console.results()) {
            CsvWriter csv = CsvOutput.to(out).writeRecord("score", "value", "numerator", "denominator");
            scores.forEach((name, score) -> csv.writeRecord(
                    name,
                    CsvOutput.number(score.value()),
                    CsvOutput.number(score.numerator()),
                    CsvOutput.number(score.denominator())));
        }
        return 0;
    }

    @Override
    public Integer call() throws IOException {
        if (backTestYears != null) {
            return backTest(seed, backTestYears);
        }
        if (runs < 1) {
            throw Failure.usage("--runs must be 1 or more");
        }
        Accuracy accuracy = new Accuracy();
        Progress progress = new Progress();
        for (int run = 0; run < runs; run++) {
            progress.update("simulated run " + (run + 1) + " of " + runs);
            new Trial(seed + run).score(accuracy);
        }
        try (Writer out = Console.results()) {
            accuracy.write(out);
        }
        return 0;
    }
}
