package io.vitalstream.system;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.vitalstream.cli.cluster.Role;
import java.io.IOException;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/** A Kafka for {@code up --kafka}: a process, or with {@code -Dkafka=container} the official image in Testcontainers. */
record ExistingKafka(String bootstrap, Runnable stop) implements AutoCloseable {

    static ExistingKafka start() throws IOException {
        return "container".equals(System.getProperty("kafka")) ? container() : process();
    }

    private static ExistingKafka container() {
        assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "needs Docker");
        KafkaContainer kafka =
                new KafkaContainer("apache/kafka:4.1.2").withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
        kafka.start();
        return new ExistingKafka(kafka.getBootstrapServers(), kafka::stop);
    }

    private static ExistingKafka process() throws IOException {
        int firstPort = Cluster.freePorts();
        Node broker = Node.localBroker(firstPort);
        broker.start();
        await().atMost(Run.PATIENCE).failFast(() -> !broker.isAlive()).until(() -> Role.BROKER.isReady(firstPort));
        return new ExistingKafka(Role.BROKER.address(firstPort), broker::kill);
    }

    @Override
    public void close() {
        stop.run();
    }
}
