package io.vitalstream.cli.cluster;

import static java.util.Objects.requireNonNull;

import io.vitalstream.cli.Failure;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.common.KafkaException;

/**
 * How to reach a Kafka.
 *
 * @param settings a client's, such as those for TLS and SASL, with the bootstrap servers among them
 */
public record KafkaAccess(Map<String, String> settings) {
    private static final String BOOTSTRAP = "bootstrap.servers";

    public static KafkaAccess at(String bootstrap) {
        return new KafkaAccess(Map.of(BOOTSTRAP, bootstrap));
    }

    /** With a client's properties file added. */
    public KafkaAccess with(Path file) throws IOException {
        Properties read = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            read.load(in);
        }
        Map<String, String> all = new HashMap<>();
        read.stringPropertyNames().forEach(name -> all.put(name, read.getProperty(name)));
        all.putAll(settings);
        return new KafkaAccess(all);
    }

    public String bootstrap() {
        return requireNonNull(settings.get(BOOTSTRAP));
    }

    /** Makes a client, and names the setting that keeps it from starting. */
    public <T> T open(Function<Map<String, Object>, T> client) {
        try {
            return client.apply(new HashMap<>(settings));
        } catch (KafkaException e) {
            throw new Failure(
                    "Kafka's client cannot start: " + Failure.describe(Objects.requireNonNullElse(e.getCause(), e)), e);
        }
    }

    /** The same, as a service reads it. */
    Map<String, String> environment() {
        return settings.entrySet().stream()
                .collect(Collectors.toMap(
                        setting -> "KAFKA_"
                                + setting.getKey().toUpperCase(Locale.ROOT).replace('.', '_'),
                        setting -> Launcher.literal(setting.getValue())));
    }

    /** The settings may hold a password. */
    @Override
    public String toString() {
        return bootstrap();
    }
}
