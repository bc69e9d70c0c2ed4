package io.vitalstream.schemas;

import io.vitalstream.demography.registration.Registration;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a ledger keeps for an id, and the rule by which it counts the id once. The stored form is the revision (4
 * bytes), followed by the event's {@link Cells cell} unless the revision is a void.
 */
public final class LedgerEntry {
    private LedgerEntry() {}

    /** What a registration does to the ledger. */
    public enum Verdict {
        /** It is the highest revision so far: it takes the place of the one that stood. */
        STANDS,
        /** It is a repeat or a lower revision, and changes nothing. */
        SUPERSEDED,
        /** It has the standing revision's number with other content. The first stands. */
        CONFLICTS
    }

    public static byte[] of(Registration registration) {
        byte[] cell = registration.event().map(Cells::write).orElseGet(() -> new byte[0]);
        return ByteBuffer.allocate(Integer.BYTES + cell.length)
                .putInt(registration.revision())
                .put(cell)
                .array();
    }

    public static Verdict judge(byte[] arriving, byte @Nullable [] standing) {
        if (standing == null || revision(arriving) > revision(standing)) {
            return Verdict.STANDS;
        }
        return revision(arriving) == revision(standing) && !Arrays.equals(arriving, standing)
                ? Verdict.CONFLICTS
                : Verdict.SUPERSEDED;
    }

    /** Empty for a void. */
    public static Optional<byte[]> cell(byte[] entry) {
        return entry.length > Integer.BYTES
                ? Optional.of(Arrays.copyOfRange(entry, Integer.BYTES, entry.length))
                : Optional.empty();
    }

    /** The reason to give for an entry that conflicts. */
    public static String conflict(byte[] arriving) {
        return "revision " + revision(arriving) + " of this id was received before with other content, and stands; a"
                + " correction or a void needs a higher revision";
    }

    private static int revision(byte[] entry) {
        return ByteBuffer.wrap(entry).getInt();
    }
}
