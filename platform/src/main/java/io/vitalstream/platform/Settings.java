package io.vitalstream.platform;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;

/** The settings that every service has. */
@ConfigMapping(prefix = "vitalstream")
public interface Settings {

    /** Begins the name of every topic and consumer group. */
    String topicPrefix();

    /** Names this instance to Kafka, so that a restart takes its work back at once. */
    String instance();

    /** Holds the date still, for tests and for looking at the past. */
    Optional<LocalDate> today();

    /** Stops the service when its standard input closes, so that it never outlives the process that started it. */
    @WithDefault("false")
    boolean stopWithParent();

    /** How long a service waits at its start for Kafka and its topics. */
    @WithDefault("60s")
    Duration startPatience();
}
