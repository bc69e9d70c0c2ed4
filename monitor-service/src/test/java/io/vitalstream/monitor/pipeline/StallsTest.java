package io.vitalstream.monitor.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class StallsTest {

    private final Stalls stalls = new Stalls(Duration.ofSeconds(45));

    private List<String> after(int seconds, boolean hasWork, long position) {
        stalls.observe("estimator", hasWork, position, Instant.ofEpochSecond(seconds));
        return stalls.stalled(Instant.ofEpochSecond(seconds));
    }

    @Test
    void stageIsStalledOnlyWhileItHasWorkAndDoesNone() {
        assertThat(after(0, false, 7)).isEmpty();
        assertThat(after(1000, true, 7)).as("a long rest is no stall").isEmpty();
        assertThat(after(1040, true, 8)).isEmpty();
        assertThat(after(1080, true, 8)).as("it moved 40 s ago").isEmpty();
        assertThat(after(1086, true, 8)).containsExactly("estimator");
        assertThat(after(1087, true, 9)).isEmpty();
    }
}
