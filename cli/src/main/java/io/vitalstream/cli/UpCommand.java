package io.vitalstream.cli;

import io.vitalstream.cli.cluster.LocalCluster;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "up",
        description = "Run Kafka and the services on this machine, until Ctrl-C. Data is kept across restarts.",
        footer = {
            "%nExamples:",
            "  vitalstream up --data my-data",
            "  vitalstream up --data my-data --kafka kafka.example:9093 --kafka-config client.properties"
        })
final class UpCommand implements Callable<Integer> {
    @Mixin
    ClusterOptions options = new ClusterOptions();

    @Mixin
    KafkaOptions kafka = new KafkaOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (LocalCluster cluster = options.start(kafka.named())) {
            Console.result("Ready: " + cluster.instance().monitorUrl());
            Console.say("For a link that signs in to the dashboard: "
                    + options.folder().command("dashboard"));
            cluster.supervise();
        }
        return 0;
    }
}
