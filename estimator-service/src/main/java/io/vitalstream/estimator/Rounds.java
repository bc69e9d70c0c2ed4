package io.vitalstream.estimator;

import io.vitalstream.platform.Pace;
import java.time.Duration;
import java.util.List;

/** Gives the parts' rounds their time, in slices between fits. */
final class Rounds {
    private static final Duration SLICE = Duration.ofMillis(40);

    /** A flow is heavy for this long after a fit has come before the rounds of the last one ended. */
    private static final Duration HEAVY_FOR = Duration.ofSeconds(2);

    private final List<PartFit> parts;
    private final Pace pace = new Pace(20);
    private long heavyUntil;

    Rounds(List<PartFit> parts) {
        this.parts = parts;
    }

    void beforeAFit(long now) {
        if (areUnderWay()) {
            heavyUntil = now + HEAVY_FOR.toMillis();
        }
    }

    /** Returns true if work is left. */
    boolean advance(long now) {
        if (now >= heavyUntil || pace.isDue(now)) {
            long start = System.nanoTime();
            while (areUnderWay() && System.nanoTime() - start < SLICE.toNanos()) {
                parts.stream().filter(PartFit::isInARound).forEach(PartFit::step);
            }
            pace.ran(now, start);
        }
        return areUnderWay();
    }

    private boolean areUnderWay() {
        return parts.stream().anyMatch(PartFit::isInARound);
    }
}
