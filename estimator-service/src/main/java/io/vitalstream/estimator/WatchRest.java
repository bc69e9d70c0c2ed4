package io.vitalstream.estimator;

import java.time.Duration;

/** How long the early warning leaves changes alone. Times are in milliseconds, and a barrier overrides them all. */
final class WatchRest {
    private static final long CALM = Duration.ofMinutes(1).toMillis();
    private static final long LEAST = Duration.ofSeconds(5).toMillis();
    private static final int PER_WORK = 10;

    /** Half a history would raise false alerts, so after this many changes to settled months it waits for calm. */
    static final int BACKFILL = 50;

    /** After this many changes since the last look the flow is heavy, and looks are a calm apart, so that the fits keep up. */
    static final int HEAVY = 200;

    private int settledChanges;
    private int changes;
    private long lookedAt;
    private long until;

    boolean isOver(long now) {
        return now >= until;
    }

    void changed(boolean inSettledMonth, long now) {
        if (++changes > HEAVY) {
            awaitCalm(lookedAt);
        }
        if (inSettledMonth && ++settledChanges > BACKFILL) {
            awaitCalm(now);
        }
    }

    void awaitCalm(long from) {
        until = Math.max(until, from + CALM);
    }

    void lookBegan(long now) {
        settledChanges = 0;
        changes = 0;
        lookedAt = now;
    }

    /** The rest is capped, since a first look fits every baseline, and its time says little about the next. */
    void lookEnded(long now) {
        until = Math.max(until, now + Math.max(LEAST, Math.min(CALM, PER_WORK * (now - lookedAt))));
    }
}
