package io.vitalstream.platform.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.kafka.streams.KafkaStreams;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsHealthTest {
    @ParameterizedTest
    @CsvSource({
        "CREATED, UP, DOWN",
        "REBALANCING, UP, DOWN",
        "RUNNING, UP, UP",
        "PENDING_SHUTDOWN, UP, DOWN",
        "ERROR, DOWN, DOWN"
    })
    void serviceIsLiveWhileItRestoresAndReadyOnlyAfterwards(
            KafkaStreams.State state, HealthCheckResponse.Status live, HealthCheckResponse.Status ready) {
        assertThat(StreamsHealth.live(state).getStatus()).isEqualTo(live);
        assertThat(StreamsHealth.ready(state).getStatus()).isEqualTo(ready);
    }
}
