package io.vitalstream.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WatchRestTest {
    private final WatchRest rest = new WatchRest();

    private void assertRestsUntil(long time) {
        assertThat(rest.isOver(time - 1)).isFalse();
        assertThat(rest.isOver(time)).isTrue();
    }

    private void change(int times, boolean inSettledMonth, long now) {
        IntStream.range(0, times).forEach(unused -> rest.changed(inSettledMonth, now));
    }

    @ParameterizedTest
    @CsvSource({"100, 5000", "2000, 20000", "30000, 60000"})
    void restsTenTimesAsLongAsItLookedWithinItsBounds(long took, long expected) {
        rest.lookBegan(1000);
        rest.lookEnded(1000 + took);

        assertRestsUntil(1000 + took + expected);
    }

    @Test
    void heavyFlowPutsLooksAMinuteApartAndNoFurther() {
        rest.lookBegan(1000);
        rest.lookEnded(1000);
        change(WatchRest.HEAVY, false, 2000);
        assertRestsUntil(6000);

        change(1, false, 3000);
        change(10_000, false, 60_000);
        assertRestsUntil(61_000);

        rest.lookBegan(61_000);
        rest.lookEnded(61_000);
        change(1, false, 62_000);
        assertRestsUntil(66_000);
    }

    @Test
    void backfillPutsTheLookOffForAsLongAsItGoesOn() {
        change(WatchRest.BACKFILL, true, 1000);
        assertThat(rest.isOver(1000)).isTrue();

        change(1, true, 2000);
        change(1, true, 50_000);
        assertRestsUntil(110_000);
    }
}
