package io.vitalstream.aggregate;

import io.vitalstream.avro.Barrier;
import io.vitalstream.schemas.Messages;
import io.vitalstream.schemas.Undecodable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The last request for an exact fit.
 *
 * @param holdUntil the time until which later changes are kept back; 0 if they are not
 * @param continuesHold true if it only asks how far the hold of the barrier before it has let things through
 */
record LatestBarrier(long number, long holdUntil, boolean continuesHold) {

    static final LatestBarrier NONE = new LatestBarrier(-1, 0, false);

    /** However far ahead a barrier names, so that no record can stop the figures for good. */
    private static final Duration LONGEST_HOLD = Duration.ofMinutes(5);

    static LatestBarrier read(long offset, byte @Nullable [] value) {
        if (value == null) {
            throw new Undecodable("it has no value");
        }
        Barrier barrier = Messages.decode(value, Barrier.class);
        Instant until = barrier.getHoldUntil();
        return until == null
                ? new LatestBarrier(offset, 0, false)
                : new LatestBarrier(
                        offset,
                        Math.min(until.toEpochMilli(), System.currentTimeMillis() + LONGEST_HOLD.toMillis()),
                        barrier.getContinues() == offset - 1);
    }
}
