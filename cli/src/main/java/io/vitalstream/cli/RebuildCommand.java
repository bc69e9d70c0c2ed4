package io.vitalstream.cli;

import io.vitalstream.cli.client.Api;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.cli.cluster.DataFolder;
import io.vitalstream.cli.cluster.Instance;
import io.vitalstream.cli.cluster.LocalCluster;
import io.vitalstream.cli.cluster.Topics;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "rebuild",
        description =
                "Make all counts and figures anew from the registrations and the reference data. Releases stay as they are.",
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

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "Another Kafka than a local cluster's. Stop every service but ingest first.")
    @Nullable
    String kafka;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "A Kafka client's properties, for TLS and SASL.")
    @Nullable
    Path config;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (kafka != null) {
            resetRemote(kafka);
            return 0;
        }
        if (config != null) {
            throw Failure.usage("--kafka-config goes with --kafka");
        }
        DataFolder folder = options.folder();
        if (!folder.hasData()) {
            throw new Failure(folder + " holds no cluster's data");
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
            try (LocalCluster cluster = options.start()) {
                awaitFigures(cluster.instance());
            }
        }
        return 0;
    }

    private static void awaitFigures(Instance instance) throws IOException, InterruptedException {
        new Monitor(new Api(instance.monitorUrl(), instance.token())).await(PATIENCE);
        Console.say("The figures are made anew, and are exact.");
    }

    private void resetRemote(String bootstrap) throws IOException, InterruptedException {
        Properties settings = new Properties();
        if (config != null) {
            try (Reader in = Files.newBufferedReader(config)) {
                settings.load(in);
            }
        }
        try (Topics topics = new Topics(bootstrap, settings)) {
            topics.reset(false);
        }
        Console.say("The derived topics are empty. Start the services; figures show once all is counted again.");
    }
}
