package io.vitalstream.platform;

/**
 * Spaces out a task in proportion to how long it takes. A quick one runs at every tick; a slow one, as during a bulk
 * load, leaves most of the time to the records behind it.
 */
public final class Pace {
    private static final long LONGEST_REST_MILLIS = 20_000;

    private final int restPerWork;
    private long dueAt;
    private long lastTook = Long.MAX_VALUE;

    public Pace(int restPerWork) {
        this.restPerWork = restPerWork;
    }

    public boolean isDue(long nowMillis) {
        return nowMillis >= dueAt;
    }

    /** Records a run that began at this time, and at this reading of {@link System#nanoTime}. */
    public void ran(long startMillis, long startNanos) {
        long took = (System.nanoTime() - startNanos) / 1_000_000;
        // One slow run is most likely a garbage collection, and a long rest after it would only add to the delay.
        dueAt = startMillis + took + Math.min(LONGEST_REST_MILLIS, restPerWork * Math.min(took, lastTook));
        lastTook = took;
    }
}
