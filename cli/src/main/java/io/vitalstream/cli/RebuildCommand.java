package io.vitalstream.cli;

import io.vitalstream.cli.client.Api;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.cli.cluster.DataFolder;
import io.vitalstream.cli.cluster.Instance;
import io.vitalstream.cli.cluster.KafkaAccess;
import io.vitalstream.cli.cluster.LocalCluster;
import io.vitalstream.cli.cluster.Topics;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "rebuild",
        description =
                "Make all counts and figures anew from the registrations and the reference data. Releases stay as they are. With --kafka, stop every service but ingest first.",
        footer = {
            "%nExamples:",
            "  vitalstream rebuild",
            "  vitalstream rebuild --kafka kafka.example:9093 --kafka-config client.properties"
        })
final class RebuildCommand implements Callable<Integer> {

    private static final Duration PATIENCE = Duration.ofDays(1);

    /** The port and the date matter only if no cluster is running, so that one must be started. */
    @Mixin
    ClusterOptions options = new ClusterOptions();

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<KafkaAccess> existing = kafka.named();
        if (existing.isPresent()) {
            resetRemote(existing.get());
            return 0;
        }
        DataFolder folder = options.folder();
        if (!folder.hasData() && !folder.isRunning()) {
            throw new Failure(folder + " holds no Kafka's data. Name an existing Kafka with --kafka");
        }
        folder.askForRebuild();
        if (folder.isRunning()) {
            Progress progress = new Progress();
            while (folder.isRebuildAsked()) {
                progress.update("waiting for " + folder.running() + " to start its services again");
                Thread.sleep(250);
            }
            awaitFigures(folder.running());
        } else {
            try (LocalCluster cluster = options.start(Optional.empty())) {
                awaitFigures(cluster.instance());
            }
        }
        return 0;
    }

    private static void awaitFigures(Instance instance) throws IOException, InterruptedException {
        new Monitor(new Api(instance.monitorUrl(), instance.token())).await(PATIENCE);
        Console.say("The figures are made anew, and are exact.");
    }

    private static void resetRemote(KafkaAccess kafka) throws InterruptedException {
        try (Topics topics = new Topics(kafka)) {
            topics.reset(false);
        }
        Console.say("The derived topics are empty. Start the services; figures show once all is counted again.");
    }
}
