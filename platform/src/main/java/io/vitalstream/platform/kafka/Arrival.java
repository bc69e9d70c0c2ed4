package io.vitalstream.platform.kafka;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;

/**
 * When the oldest registration behind some work was stored. It travels in a header, to be timed at the end. Only a
 * metric rests on it, so it is not kept across a crash.
 */
public final class Arrival {
    private static final String HEADER = "stored-at";
    private static final long NONE = Long.MAX_VALUE;

    private long oldest = NONE;

    public void note(long storedAt) {
        oldest = Math.min(oldest, storedAt);
    }

    public void note(Headers headers) {
        Header header = headers.lastHeader(HEADER);
        if (header != null && header.value() != null && header.value().length == Long.BYTES) {
            note(ByteBuffer.wrap(header.value()).getLong());
        }
    }

    public Headers headers() {
        Headers headers = new RecordHeaders();
        return oldest == NONE
                ? headers
                : headers.add(
                        HEADER, ByteBuffer.allocate(Long.BYTES).putLong(oldest).array());
    }

    public void clear() {
        oldest = NONE;
    }

    /** How long ago it was; empty if no registration has been noted. */
    public Optional<Duration> age(long now) {
        return oldest == NONE ? Optional.empty() : Optional.of(Duration.ofMillis(Math.max(0, now - oldest)));
    }
}
