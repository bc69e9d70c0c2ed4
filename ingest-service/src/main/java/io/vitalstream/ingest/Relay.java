package io.vitalstream.ingest;

import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;

/**
 * Hands keys and values on in order, in lots on a second thread, so that a large file is read while its earlier rows are
 * being sent. A request of a few rows never leaves the caller's thread. Both methods throw what the receiver threw.
 */
final class Relay {
    /** A lot is one array, since objects that are scattered over the heap are slow to reach from another core. */
    static final int LOT_BYTES = 256 * 1024;

    private final Executor executor;
    private final BiConsumer<byte[], byte[]> receiver;

    /** The first is small, since most requests are a few rows. */
    private ByteBuffer lot = ByteBuffer.allocate(LOT_BYTES / 64);

    private CompletableFuture<?> earlier = CompletableFuture.completedFuture(null);
    private CompletableFuture<?> latest = earlier;

    Relay(Executor executor, BiConsumer<byte[], byte[]> receiver) {
        this.executor = executor;
        this.receiver = receiver;
    }

    /** Blocks while two full lots are on their way. */
    void add(byte[] key, byte[] value) {
        int length = 2 * Integer.BYTES + key.length + value.length;
        if (lot.remaining() < length) {
            await(earlier);
            ByteBuffer full = lot;
            lot = ByteBuffer.allocate(Math.max(LOT_BYTES, length));
            earlier = latest;
            latest = latest.thenRunAsync(() -> hand(full), executor);
        }
        lot.putInt(key.length).put(key).putInt(value.length).put(value);
    }

    /** Returns once the receiver has had all that was added. */
    void finish() {
        await(latest);
        hand(lot);
        lot.clear();
    }

    private void hand(ByteBuffer full) {
        full.flip();
        while (full.hasRemaining()) {
            receiver.accept(next(full), next(full));
        }
    }

    private static byte[] next(ByteBuffer full) {
        byte[] bytes = new byte[full.getInt()];
        full.get(bytes);
        return bytes;
    }

    private static void await(CompletableFuture<?> handing) {
        try {
            handing.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
