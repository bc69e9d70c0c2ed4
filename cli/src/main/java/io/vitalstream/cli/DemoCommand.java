package io.vitalstream.cli;

import io.vitalstream.cli.client.Api;
import io.vitalstream.cli.client.Ingest;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.cli.cluster.Instance;
import io.vitalstream.cli.cluster.LocalCluster;
import io.vitalstream.cli.offline.ReferenceFolder;
import io.vitalstream.cli.simulate.Country;
import io.vitalstream.cli.simulate.Feed;
import io.vitalstream.cli.simulate.Incidents;
import io.vitalstream.cli.simulate.MadeUpCountry;
import io.vitalstream.cli.simulate.Simulator;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.Window;
import io.vitalstream.files.CsvOutput;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Start a local cluster, fill it with five simulated years, and keep registrations coming.",
        footer = {
            "%nExamples:",
            "  vitalstream demo",
            "  vitalstream demo --reference japan --scale 0.1 --data japan-demo"
        })
final class DemoCommand implements Callable<Integer> {
    /** The last days' registrations are kept for the live feed, so that it is lively without inflating any rate. */
    private static final int DAYS_HELD_BACK = 7;

    @Mixin
    ClusterOptions options = new ClusterOptions();

    @Option(
            names = "--reference",
            paramLabel = "DIR",
            description = "Simulate for these areas and this population. Default: a made-up country of Japan's shape.")
    @Nullable
    Path reference;

    @Option(
            names = "--scale",
            paramLabel = "X",
            description =
                    "Multiply the population, and so the events, by this. 1 is Japan's real volume. Default: ${DEFAULT-VALUE}.")
    double scale = 0.02;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed draws the same country and registrations. Default: ${DEFAULT-VALUE}.")
    long seed = 1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Country.checkScale(scale);
        LocalDate today = options.today();
        Window window = Period.ROLLING_5Y.windowIn(YearMonth.from(today));
        Optional<ReferenceFolder> files = Optional.ofNullable(reference).map(ReferenceFolder::new);
        Country country = (files.isPresent()
                        ? Country.of(files.get().geography(), window.populationDate())
                        : MadeUpCountry.of(seed, window.populationDate()))
                .times(scale);
        options.folder()
                .claimForDemo("--seed " + seed + " --scale " + CsvOutput.number(scale)
                        + (reference == null
                                ? ""
                                : " --reference " + reference.toAbsolutePath().normalize()));

        try (LocalCluster cluster = options.start(Optional.empty())) {
            Simulator simulator = new Simulator(
                    country,
                    seed,
                    window.first().atDay(1),
                    Incidents.forDemo(country, options.folder().firstDayOfDemo(today)));
            cluster.supervise(() -> {
                Instance instance = cluster.instance();
                Ingest ingest = new Ingest(new Api(instance.ingestUrl(), instance.token()));
                Monitor monitor = new Monitor(new Api(instance.monitorUrl(), instance.token()));
                Console.say("Simulating five years at scale " + CsvOutput.number(scale) + ". No figure here is real.");
                LocalDate heldFrom = today.minusDays(DAYS_HELD_BACK);
                long sent = Feed.history(simulator, heldFrom.minusDays(1), ingest);
                Console.say("Sent " + Console.number(sent) + " simulated registrations.");
                // With the population last, no time goes on fitting a history that is half loaded.
                monitor.await(Duration.ofDays(1));
                loadReference(country, files, ingest);
                monitor.await(Duration.ofDays(1));
                DemoSummary.print(monitor, instance, options.folder());
                Feed.trickle(simulator, heldFrom, options::today, ingest);
            });
        }
        return 0;
    }

    private static void loadReference(Country country, Optional<ReferenceFolder> files, Ingest ingest)
            throws IOException, InterruptedException {
        for (ReferenceKind kind : List.of(
                ReferenceKind.CAUSE_GROUPS,
                ReferenceKind.STANDARD,
                ReferenceKind.LIFE_TABLES,
                ReferenceKind.BOUNDARIES)) {
            for (Path file : files.isPresent() ? files.get().files(kind) : List.<Path>of()) {
                ingest.send(Optional.of(kind), file, Map.of()).requireClean(file.toString());
            }
        }
        for (Map.Entry<ReferenceKind, String> table : country.tables().entrySet()) {
            ingest.send(Optional.of(table.getKey()), table.getValue())
                    .requireClean("the simulated " + table.getKey().id());
        }
    }
}
