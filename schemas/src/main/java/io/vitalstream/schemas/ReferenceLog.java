package io.vitalstream.schemas;

import io.vitalstream.avro.ReferenceChunk;
import io.vitalstream.demography.reference.ReferenceLoad;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The format of the reference topic. A load can outgrow a Kafka message, so it travels in chunks, and takes effect
 * only once all are read. One whose writer died half way never does.
 */
public final class ReferenceLog {
    private static final int CHUNK_BYTES = 512 * 1024;

    private final Map<String, List<byte[]>> unfinished = new HashMap<>();

    /** The messages to write, in order, to the topic's one partition. */
    public static List<byte[]> chunks(String loadId, ReferenceLoad load) {
        byte[] whole = Messages.encode(ReferenceMapping.write(load));
        int count = (whole.length + CHUNK_BYTES - 1) / CHUNK_BYTES;
        List<byte[]> chunks = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int from = index * CHUNK_BYTES;
            ByteBuffer content =
                    ByteBuffer.wrap(Arrays.copyOfRange(whole, from, Math.min(whole.length, from + CHUNK_BYTES)));
            chunks.add(Messages.encode(new ReferenceChunk(loadId, index, count, content)));
        }
        return chunks;
    }

    /** Takes the topic's next message, and returns the load that it completes, if any. */
    public Optional<ReferenceLoad> read(byte[] message) {
        ReferenceChunk chunk = Messages.decode(message, ReferenceChunk.class);
        List<byte[]> parts = unfinished.computeIfAbsent(chunk.getLoadId(), unused -> new ArrayList<>());
        // Any other index is a repeat, or follows a chunk that was never stored.
        if (chunk.getIndex() == parts.size()) {
            parts.add(Messages.bytes(chunk.getContent()));
        }
        if (parts.size() < chunk.getCount()) {
            return Optional.empty();
        }
        unfinished.remove(chunk.getLoadId());
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        parts.forEach(whole::writeBytes);
        return Optional.of(ReferenceMapping.read(Messages.decode(whole.toByteArray())));
    }
}
