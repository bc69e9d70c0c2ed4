package io.vitalstream.aggregate;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Arrays;
import org.apache.commons.codec.digest.MurmurHash3;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * A ledger's entries, in pages that are written once and never changed, with an index in memory.
 *
 * <p>The index knows only which pages have an id of each hash. So a new id, as nearly all are, costs no reading, and a
 * hash that is known is settled by the id on the page. A page is a run of entries, each as the id's length (2 bytes), the
 * id, the entry's length (1 byte) and the {@link LedgerEntry}. An id's last entry stands.
 */
final class Pages {
    /** From a page's number (4 bytes, from 1) to the page. */
    static final String STORE = "ledger-v1";

    private static final int PAGE_BYTES = 4096;
    private static final int NONE = 0;

    /** Of part of an array. */
    @FunctionalInterface
    interface Hash {
        int of(byte[] bytes, int from, int length);

        /** Seeded anew each time, so that no sender can choose ids that collide. */
        static Hash random() {
            int seed = new SecureRandom().nextInt();
            return (bytes, from, length) -> MurmurHash3.hash32x86(bytes, from, length, seed);
        }
    }

    private final KeyValueStore<byte[], byte[]> store;
    private final Hash hash;

    /** From a hash to the last page that has it. */
    private final Int2IntOpenHashMap latest = new Int2IntOpenHashMap();

    /** From a hash and a page to the one before it that has that hash. */
    private final Long2IntOpenHashMap earlier = new Long2IntOpenHashMap();

    private final ByteBuffer open = ByteBuffer.allocate(PAGE_BYTES);
    private int openNumber = 1;

    /** Reads every page, to make the index. */
    Pages(KeyValueStore<byte[], byte[]> store, Hash hash) {
        this.store = store;
        this.hash = hash;
        try (KeyValueIterator<byte[], byte[]> stored = store.all()) {
            stored.forEachRemaining(page -> {
                int number = ByteBuffer.wrap(page.key).getInt();
                for (int at = 0; at < page.value.length; at = next(page.value, at)) {
                    index(hash.of(page.value, at + Short.BYTES, idLength(page.value, at)), number);
                }
                openNumber = number + 1;
            });
        }
    }

    byte @Nullable [] get(byte[] id) {
        int digest = hash.of(id, 0, id.length);
        for (int number = latest.get(digest); number != NONE; number = earlier.get(link(digest, number))) {
            byte[] page = number == openNumber ? written() : requireNonNull(store.get(key(number)));
            byte[] entry = null;
            for (int at = 0; at < page.length; at = next(page, at)) {
                int idEnd = at + Short.BYTES + idLength(page, at);
                if (Arrays.equals(page, at + Short.BYTES, idEnd, id, 0, id.length)) {
                    entry = Arrays.copyOfRange(page, idEnd + 1, next(page, at));
                }
            }
            if (entry != null) {
                return entry;
            }
        }
        return null;
    }

    /** It is not in the store until {@link #save}. */
    void put(byte[] id, byte[] entry) {
        if (open.remaining() < Short.BYTES + id.length + 1 + entry.length) {
            save();
        }
        open.putShort((short) id.length).put(id).put((byte) entry.length).put(entry);
        index(hash.of(id, 0, id.length), openNumber);
    }

    void save() {
        if (open.position() > 0) {
            store.put(key(openNumber), written());
            open.clear();
            openNumber = Math.incrementExact(openNumber);
        }
    }

    private byte[] written() {
        return Arrays.copyOf(open.array(), open.position());
    }

    private void index(int digest, int number) {
        int before = latest.put(digest, number);
        if (before != NONE && before != number) {
            earlier.put(link(digest, number), before);
        }
    }

    private static long link(int digest, int number) {
        return ((long) digest << Integer.SIZE) | number;
    }

    private static byte[] key(int number) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
    }

    private static int idLength(byte[] page, int at) {
        return (page[at] << Byte.SIZE) | (page[at + 1] & 0xFF);
    }

    private static int next(byte[] page, int at) {
        int idEnd = at + Short.BYTES + idLength(page, at);
        return idEnd + 1 + page[idEnd];
    }
}
