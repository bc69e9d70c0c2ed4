package io.vitalstream.cli;

import io.vitalstream.cli.simulate.Accuracy;
import io.vitalstream.cli.simulate.Trial;
import java.io.IOException;
import java.io.Writer;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description =
                "Simulate a country of Japan's shape with known true rates, and print as CSV how far the crude and Bayes"
                        + " figures are from them, and how often the 95%% intervals cover them. Needs no cluster.",
        footer = {"%nExamples:", "  vitalstream validate --runs 2"})
final class ValidateCommand implements Callable<Integer> {
    @Option(names = "--seed", paramLabel = "N", description = "The first run's seed. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Option(names = "--runs", paramLabel = "N", description = "How many countries to draw. Default: ${DEFAULT-VALUE}.")
    int runs = 20;

    @Override
    public Integer call() throws IOException {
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
