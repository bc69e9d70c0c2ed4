package io.vitalstream.monitor.published;

import io.vitalstream.schemas.Messages;
import net.jpountz.lz4.LZ4CompressorWithLength;
import net.jpountz.lz4.LZ4DecompressorWithLength;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.xxhash.XXHashFactory;
import org.apache.avro.specific.SpecificRecord;

/** One message, kept as its bytes, compressed. */
public final class Stored {

    private static final LZ4CompressorWithLength PACKER =
            new LZ4CompressorWithLength(LZ4Factory.fastestInstance().fastCompressor());
    private static final LZ4DecompressorWithLength UNPACKER =
            new LZ4DecompressorWithLength(LZ4Factory.fastestInstance().safeDecompressor());

    private final byte[] packed;
    private final long hash;

    public Stored(byte[] message) {
        packed = PACKER.compress(message);
        hash = hashOf(message);
    }

    public static long hashOf(byte[] bytes) {
        return XXHashFactory.fastestInstance().hash64().hash(bytes, 0, bytes.length, 0);
    }

    public long hash() {
        return hash;
    }

    public byte[] bytes() {
        return UNPACKER.decompress(packed);
    }

    public SpecificRecord message() {
        return Messages.decode(bytes());
    }
}
