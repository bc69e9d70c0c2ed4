package io.vitalstream.estimator;

/**
 * Says whether the counts have been read to their end. Kafka Streams gives a task as little as one record between two
 * ticks, so an estimator that fitted at every tick would fall ever further behind. All an instance's tasks share this.
 */
final class Inflow {
    /** A record this young has no backlog behind it, only the rest of its transaction. */
    private static final long FRESH_MILLIS = 1500;

    private static final long LULL_MILLIS = 10;
    private static final long LULL_IN_A_BACKLOG_MILLIS = 300;

    /** The longest that a flow with no lull keeps fits waiting. */
    private static final long LONGEST_WAIT_MILLIS = 5000;

    private long lullAt;
    private long waitingSince = Long.MAX_VALUE;

    synchronized void arrived(long writtenAt, long now) {
        lullAt = now + (now - writtenAt < FRESH_MILLIS ? LULL_MILLIS : LULL_IN_A_BACKLOG_MILLIS);
        waitingSince = Math.min(waitingSince, now);
    }

    synchronized boolean allowsAFit(long now) {
        if (now < lullAt && now - waitingSince < LONGEST_WAIT_MILLIS) {
            return false;
        }
        waitingSince = Long.MAX_VALUE;
        return true;
    }
}
