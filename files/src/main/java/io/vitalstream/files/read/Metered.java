package io.vitalstream.files.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Counts the bytes that are read, and lets a check stop the reading by throwing. */
public final class Metered extends InputStream {

    private final InputStream in;
    private final LongConsumer check;
    private long count;

    /** The check is given the count so far, after each read. */
    public Metered(InputStream in, LongConsumer check) {
        this.in = in;
        this.check = check;
    }

    long count() {
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count += Math.max(0, read);
        check.accept(count);
        return read;
    }
}
