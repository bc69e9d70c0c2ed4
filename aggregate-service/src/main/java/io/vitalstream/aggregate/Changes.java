package io.vitalstream.aggregate;

import io.vitalstream.schemas.Cells;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;

/** A run of cells, each followed by the number to add to its tally (1 byte, signed). */
final class Changes {
    static final byte[] NONE = {};

    static final int ENTRY = Cells.LENGTH + 1;

    private byte[] bytes;
    private int length;

    Changes() {
        this(NONE);
    }

    /** The array is not written to. */
    Changes(byte[] stored) {
        bytes = stored;
        length = stored.length;
    }

    void add(byte[] cell, int times) {
        bytes = ByteArrays.grow(bytes, length + ENTRY, length);
        System.arraycopy(cell, 0, bytes, length, Cells.LENGTH);
        length += ENTRY;
        bytes[length - 1] = (byte) times;
    }

    byte[] bytes() {
        return Arrays.copyOf(bytes, length);
    }

    /** The action must not keep the cell's array. */
    void forEach(ObjIntConsumer<byte[]> action) {
        byte[] cell = new byte[Cells.LENGTH];
        for (int at = 0; at < length; at += ENTRY) {
            System.arraycopy(bytes, at, cell, 0, Cells.LENGTH);
            action.accept(cell, bytes[at + Cells.LENGTH]);
        }
    }
}
