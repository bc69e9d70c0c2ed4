package io.vitalstream.aggregate;

import io.vitalstream.schemas.Cells;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.apache.kafka.common.utils.Bytes;

/** A run of cells, each followed by the number to add to its tally (4 bytes). */
final class Changes {
    static final byte[] NONE = {};

    private static final int ENTRY = Cells.LENGTH + Integer.BYTES;

    private Changes() {}

    static byte[] append(byte[] changes, byte[] cell, int times) {
        return ByteBuffer.allocate(changes.length + ENTRY)
                .put(changes)
                .put(cell)
                .putInt(times)
                .array();
    }

    /** Sums the changes to each cell, and drops those that cancel out. */
    static byte[] combine(byte[] changes) {
        Map<Bytes, Integer> sums = new LinkedHashMap<>();
        forEach(ByteBuffer.wrap(changes), (cell, times) -> sums.merge(Bytes.wrap(cell), times, Integer::sum));
        sums.values().removeIf(sum -> sum == 0);
        ByteBuffer combined = ByteBuffer.allocate(sums.size() * ENTRY);
        sums.forEach((cell, sum) -> combined.put(cell.get()).putInt(sum));
        return combined.array();
    }

    static void forEach(ByteBuffer changes, ObjIntConsumer<byte[]> action) {
        for (ByteBuffer rest = changes.duplicate(); rest.hasRemaining(); ) {
            byte[] cell = new byte[Cells.LENGTH];
            action.accept(cell, rest.get(cell).getInt());
        }
    }
}
