package io.vitalstream.cli;

import io.vitalstream.cli.cluster.DataFolder;
import io.vitalstream.cli.cluster.KafkaAccess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name a Kafka other than a local cluster's own. */
final class KafkaOptions {
    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "An existing Kafka's bootstrap servers.")
    @Nullable
    String bootstrap;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "A Kafka client's properties, for TLS and SASL.")
    @Nullable
    Path config;

    Optional<KafkaAccess> named() throws IOException {
        if (bootstrap == null && config != null) {
            throw Failure.usage("--kafka-config goes with --kafka");
        }
        if (bootstrap == null) {
            return Optional.empty();
        }
        if (!bootstrap.matches("[^,\\s]+:[0-9]{1,5}(,[^,\\s]+:[0-9]{1,5})*")) {
            throw Failure.usage("--kafka is HOST:PORT, or several joined by commas");
        }
        KafkaAccess access = KafkaAccess.at(bootstrap);
        return Optional.of(config == null ? access : access.with(config));
    }

    /** The one that is named, or else that of the cluster which runs in the folder. */
    KafkaAccess or(DataOption data) throws IOException {
        Optional<KafkaAccess> named = named();
        return named.isPresent()
                ? named.get()
                : KafkaAccess.at(new DataFolder(data.folder).running().bootstrap());
    }
}
