package io.vitalstream.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PaceTest {
    private final Pace pace = new Pace(2);

    private void ran(long atMillis, int seconds) {
        pace.ran(atMillis, System.nanoTime() - Duration.ofSeconds(seconds).toNanos());
    }

    @Test
    void itTakesTwoSlowRunsToEarnALongRest() {
        ran(0, 0);
        ran(100_000, 9);
        assertThat(pace.isDue(126_000)).isTrue();

        ran(200_000, 9);
        assertThat(pace.isDue(226_000)).isFalse();
    }
}
