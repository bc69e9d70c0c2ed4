package io.vitalstream.benchmarks;

import io.vitalstream.cli.Console;
import io.vitalstream.cli.cluster.Role;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "benchmarks/run",
        description = "Measure the pipeline beside a bare consumer and Apache Flink. The last line is JSON.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true)
public final class Benchmark implements Callable<Integer> {

    enum Step {
        INGEST,
        READ,
        FLINK,
        AGGREGATOR,
        PIPELINE,
        LIVE,
        TRAFFIC,
        RESTART,
        REFIT,
        PAIR
    }

    @Option(names = "--events", paramLabel = "N", description = "About how many simulated registrations.")
    long events = 1_500_000;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "How often each throughput, and the latency, is measured.")
    int rounds = 3;

    @Option(names = "--only", split = ",", paramLabel = "STEP", description = "Some of: ${COMPLETION-CANDIDATES}.")
    Set<Step> steps = EnumSet.allOf(Step.class);

    @Option(names = "--flink-state", split = ",", paramLabel = "BACKEND", description = "The faster one counts.")
    List<FlinkJob.Backend> backends = List.of(FlinkJob.Backend.values());

    @Option(names = "--port", paramLabel = "N", description = "The first of 20 ports on loopback.")
    int port = 9640;

    private final Results results = new Results();

    public static void main(String[] args) {
        System.exit(new CommandLine(new Benchmark())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Override
    public Integer call() throws Exception {
        if (events < 100_000 || events > 100_000_000 || rounds < 1) {
            Console.say("--events must be from 100000 to 100000000, and --rounds 1 or more");
            return 2;
        }
        Path folder = Path.of("benchmarks/target/events-" + events).toAbsolutePath();
        Input input = Input.in(folder.resolve("input"), events);
        results.add("events", (double) input.size());
        try (Rig rig = new Rig(folder, port)) {
            Loading loading = new Loading(rig, input, results);
            for (int round = 0; steps.contains(Step.INGEST) && round < rounds; round++) {
                loading.bare();
                loading.overHttp();
            }
            // The live steps add registrations, which matters to a replay and not to them.
            boolean resumed = EnumSet.range(Step.LIVE, Step.REFIT).containsAll(steps) && loading.hasAtLeastTheInput();
            if (!resumed && !loading.isLoaded()) {
                loading.overHttp();
            }
            replay(rig, input);
        }
        results.print();
        return 0;
    }

    private void replay(Rig rig, Input input) throws Exception {
        Replays replays = new Replays(rig, input, results);
        if (steps.contains(Step.PAIR)) {
            replays.pair();
        }
        for (int round = 1; round <= rounds; round++) {
            if (steps.contains(Step.READ)) {
                replays.bare();
            }
            for (FlinkJob.Backend backend : steps.contains(Step.FLINK) ? backends : List.<FlinkJob.Backend>of()) {
                replays.flink(backend);
            }
            if (steps.contains(Step.AGGREGATOR)) {
                replays.aggregator();
            }
            if (steps.contains(Step.PIPELINE)) {
                replays.pipeline();
            }
        }
        if (!Collections.disjoint(steps, EnumSet.range(Step.LIVE, Step.RESTART))) {
            if (!steps.contains(Step.PIPELINE)) {
                rig.stop(Role.SERVICES);
                rig.start(Replays.PIPELINE);
                rig.awaitExact();
                // The aggregator adds its open periods up again after a start.
                Thread.sleep(input.size() / 500);
            }
            rig.start(List.of(Role.INGEST));
            Live live = new Live(rig, input.more(), results);
            for (int round = 0; steps.contains(Step.LIVE) && round < rounds; round++) {
                live.latency();
            }
            if (steps.contains(Step.TRAFFIC)) {
                live.traffic();
            }
            if (steps.contains(Step.RESTART)) {
                replays.restarts();
            }
        }
        if (steps.contains(Step.REFIT)) {
            rig.stop(Role.SERVICES);
            if (Totals.published(rig).isEmpty()) {
                replays.aggregator();
                rig.stop(Role.SERVICES);
            }
            Refit.measure(input, Totals.published(rig), results);
        }
    }
}
