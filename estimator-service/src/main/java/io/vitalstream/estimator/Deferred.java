package io.vitalstream.estimator;

import io.vitalstream.platform.Pace;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Publishing that is done in slices between fits. A death changes ten times as many bytes of plain rates as of Bayes
 * figures, so under a heavy flow those rates would hold everything else up.
 */
final class Deferred {
    private static final Duration SLICE = Duration.ofMillis(40);

    private final Pace pace = new Pace(10);
    private Publications.@Nullable Pass current;
    private @Nullable Supplier<Publications.Pass> next;

    /** It follows the pass that is under way, in place of any other that was waiting. */
    void add(Supplier<Publications.Pass> pass) {
        next = pass;
    }

    void drop() {
        current = null;
        next = null;
    }

    /** Returns true if work is left. */
    boolean advance(long now) {
        if (pace.isDue(now)) {
            long start = System.nanoTime();
            if (current == null && next != null) {
                current = next.get();
                next = null;
            }
            if (current != null) {
                if (current.advance(() -> System.nanoTime() - start < SLICE.toNanos())) {
                    current = null;
                }
                // One registration's rates take a few slices, and should not wait between them.
                if (next != null) {
                    pace.ran(now, start);
                }
            }
        }
        return current != null || next != null;
    }
}
