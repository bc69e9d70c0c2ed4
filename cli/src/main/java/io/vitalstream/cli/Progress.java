package io.vitalstream.cli;

import java.time.Duration;

/** Says how long work is going: a line every few seconds, and none for work that is quick. */
public final class Progress {
    private static final long GAP_NANOS = Duration.ofSeconds(3).toNanos();

    private long saidAt = System.nanoTime();

    public void update(String state) {
        if (System.nanoTime() - saidAt >= GAP_NANOS) {
            saidAt = System.nanoTime();
            Console.say("  " + state);
        }
    }
}
