package io.vitalstream.cli;

import io.vitalstream.cli.cluster.DataFolder;
import io.vitalstream.cli.cluster.KafkaAccess;
import io.vitalstream.cli.cluster.LocalCluster;
import io.vitalstream.demography.period.JapanTime;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that start a local cluster. */
final class ClusterOptions {
    @Mixin
    DataOption data = new DataOption();

    @Option(
            names = "--port",
            paramLabel = "N",
            description =
                    "The first port to use, of N to N+9, on loopback. The API is on N. Default: ${DEFAULT-VALUE}.")
    int port = 8640;

    @Option(
            names = "--today",
            paramLabel = "DATE",
            description = "Hold the date at this day. Default: the date in Japan.")
    @Nullable
    LocalDate today;

    DataFolder folder() {
        return new DataFolder(data.folder);
    }

    LocalDate today() {
        return today == null ? JapanTime.dateOf(Instant.now()) : today;
    }

    /** With no existing Kafka, it runs a broker of its own. */
    LocalCluster start(Optional<KafkaAccess> existing) throws IOException, InterruptedException {
        if (port < 1 || port > 65_535 - 9) {
            throw Failure.usage("--port must be from 1 to 65526");
        }
        return LocalCluster.start(folder(), port, Optional.ofNullable(today), existing);
    }
}
