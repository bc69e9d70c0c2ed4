package io.vitalstream.platform.kafka;

import org.apache.kafka.streams.KafkaStreams;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** What a topology's state means to whatever runs the service. */
public final class StreamsHealth {
    private StreamsHealth() {}

    /** A restore can take long, and a restart would only begin it again. */
    public static HealthCheckResponse live(KafkaStreams.State state) {
        return answer(
                "topology alive", state, state != KafkaStreams.State.ERROR && state != KafkaStreams.State.NOT_RUNNING);
    }

    /** It is running only once the stores of its tasks are restored, so a rolling update waits for that. */
    public static HealthCheckResponse ready(KafkaStreams.State state) {
        return answer("stores restored", state, state == KafkaStreams.State.RUNNING);
    }

    private static HealthCheckResponse answer(String name, KafkaStreams.State state, boolean up) {
        return HealthCheckResponse.named(name)
                .status(up)
                .withData("state", state.name())
                .build();
    }
}
