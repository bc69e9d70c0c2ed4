package io.vitalstream.aggregate;

import io.vitalstream.avro.DeadLetter;
import io.vitalstream.demography.Labels;
import java.nio.ByteBuffer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Why a record becomes a dead letter. */
final class NotCounted extends Exception {
    private static final long serialVersionUID = 1L;
    private static final int MOST_BYTES = 1024 * 1024;
    private static final int LONGEST_REASON = 500;

    enum Fault {
        UNDECODABLE,
        INVALID,
        WRONG_KEY,
        WRONG_PARTITION,
        FUTURE_DATE,
        CONFLICT
    }

    private final Fault fault;

    NotCounted(Fault fault, String reason) {
        super(
                reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "…" : reason,
                null,
                false,
                false);
        this.fault = fault;
    }

    /** The bytes are capped, because a letter too large to send would stop the stream that it is meant to protect. */
    DeadLetter letter(ConsumerRecord<byte[], byte[]> source) {
        byte[] key = source.key();
        byte[] value = source.value();
        return new DeadLetter(
                source.topic(),
                source.partition(),
                source.offset(),
                Labels.of(fault),
                getMessage(),
                capped(key),
                capped(value),
                (key != null && key.length > MOST_BYTES) || (value != null && value.length > MOST_BYTES),
                null);
    }

    private static @Nullable ByteBuffer capped(byte @Nullable [] bytes) {
        return bytes == null ? null : ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, MOST_BYTES));
    }
}
