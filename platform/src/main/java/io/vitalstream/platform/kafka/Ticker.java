package io.vitalstream.platform.kafka;

import java.time.Duration;
import java.util.function.LongPredicate;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;

/**
 * Calls a processor's tick quickly while it has work, and once a second otherwise, which is when it notices the clock
 * and the topics that it follows. Kafka Streams commits after every tick, so quick ones with nothing to do would keep
 * the broker busy all night.
 */
public final class Ticker {
    private static final Duration BUSY = Duration.ofMillis(50);
    private static final Duration IDLE = Duration.ofSeconds(1);

    private final ProcessorContext<?, ?> context;
    private final LongPredicate tick;
    private @Nullable Cancellable quick;

    /** The tick takes the time, and returns true if work is left. */
    public Ticker(ProcessorContext<?, ?> context, LongPredicate tick) {
        this.context = context;
        this.tick = tick;
        context.schedule(IDLE, PunctuationType.WALL_CLOCK_TIME, this::fire);
    }

    /** Says that there is work. */
    public void wake() {
        if (quick == null) {
            quick = context.schedule(BUSY, PunctuationType.WALL_CLOCK_TIME, this::fire);
        }
    }

    private void fire(long now) {
        if (tick.test(now)) {
            wake();
        } else if (quick != null) {
            quick.cancel();
            quick = null;
        }
    }
}
