package io.vitalstream.monitor.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tells a stage that is busy from one that has work and gets nowhere. */
final class Stalls {

    private record Seen(long position, Instant since) {}

    private final Duration patience;
    private final Map<String, Seen> waiting = new LinkedHashMap<>();

    Stalls(Duration patience) {
        this.patience = patience;
    }

    /** A stage's position is any number that changes when it does some work. */
    void observe(String stage, boolean hasWork, long position, Instant now) {
        Seen before = waiting.get(stage);
        if (!hasWork) {
            waiting.remove(stage);
        } else if (before == null || before.position() != position) {
            waiting.put(stage, new Seen(position, now));
        }
    }

    boolean isWorking() {
        return !waiting.isEmpty();
    }

    List<String> stalled(Instant now) {
        return waiting.entrySet().stream()
                .filter(stage -> stage.getValue().since().plus(patience).isBefore(now))
                .map(Map.Entry::getKey)
                .toList();
    }
}
