package io.vitalstream.cli.cluster;

import io.vitalstream.platform.ParentWatch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** Runs Apache Kafka as one node, broker and controller both. The arguments are its folder and the first port. */
public final class BrokerMain {
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private BrokerMain() {}

    public static void main(String[] args) throws Exception {
        String folder = args[0];
        ParentWatch.start();
        if (!Files.exists(Path.of(folder, "meta.properties"))) {
            new Formatter()
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(folder)
                    .setMetadataLogDirectory(folder)
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.latestProduction())
                    .run();
        }
        KafkaRaftServer server = new KafkaRaftServer(
                KafkaConfig.fromProps(settings(folder, Integer.parseInt(args[1])), false), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        try {
            server.startup();
        } catch (RuntimeException e) {
            System.err.println(
                    "The broker could not start: " + e + (e.getCause() == null ? "" : ", from " + e.getCause()));
            Runtime.getRuntime().halt(1);
        }
        server.awaitShutdown();
    }

    private static Properties settings(String folder, int firstPort) {
        String broker = "PLAINTEXT://" + Role.BROKER.address(firstPort);
        String controller = Role.HOST + ":" + (firstPort + Role.CONTROLLER_OFFSET);
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", Integer.toString(NODE));
        settings.setProperty("log.dirs", folder);
        settings.setProperty("listeners", broker + "," + CONTROLLER + "://" + controller);
        settings.setProperty("advertised.listeners", broker);
        settings.setProperty("controller.listener.names", CONTROLLER);
        settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
        settings.setProperty("auto.create.topics.enable", "false");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");
        settings.setProperty("offsets.topic.replication.factor", "1");
        // A group that lost its offsets in a long stop would read changes again that it has already counted.
        settings.setProperty("offsets.retention.minutes", Integer.toString(Integer.MAX_VALUE));
        settings.setProperty("offsets.topic.num.partitions", "3");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("transaction.state.log.num.partitions", "3");
        settings.setProperty("log.cleaner.dedupe.buffer.size", "67108864");
        return settings;
    }
}
