package io.vitalstream.files.read;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.GZIPInputStream;

/** What a file is wrapped in, judged by its first bytes. */
public final class Containers {
    private static final int BUFFER = 64 * 1024;

    private Containers() {}

    /** For a file that is no table. */
    public static Reader text(InputStream source, long largest) throws IOException {
        return new Text(unzipped(source, largest), Optional.empty(), note -> {});
    }

    static BufferedInputStream unzipped(InputStream source, long largest) throws IOException {
        Metered packed = new Metered(source, count -> {});
        BufferedInputStream bytes = new BufferedInputStream(packed, BUFFER);
        InputStream content = startsWith(bytes, "1f8b") ? new GZIPInputStream(new NeverDry(bytes), BUFFER) : bytes;
        return new BufferedInputStream(
                new Metered(content, count -> checkUnpacked(count, packed.count(), largest)), BUFFER);
    }

    static void checkUnpacked(long unpacked, long packed, long largest) {
        if (unpacked > largest) {
            throw new UnreadableFile("the file's content is over the limit of " + Limits.inWords(largest));
        }
        if (unpacked > Limits.UNJUDGED + Limits.PACKING * packed) {
            throw new UnreadableFile("the file unpacks to over " + Limits.PACKING
                    + " times its size, which is the limit; send it as plain CSV");
        }
    }

    static boolean isXlsx(BufferedInputStream bytes) throws IOException {
        return startsWith(bytes, "504b0304");
    }

    static boolean isXls(BufferedInputStream bytes) throws IOException {
        return startsWith(bytes, "d0cf11e0");
    }

    static byte[] peek(BufferedInputStream bytes, int length) throws IOException {
        bytes.mark(length);
        byte[] start = bytes.readNBytes(length);
        bytes.reset();
        return start;
    }

    private static boolean startsWith(BufferedInputStream bytes, String hex) throws IOException {
        return HexFormat.of().formatHex(peek(bytes, hex.length() / 2)).equals(hex);
    }

    /**
     * The JDK's gzip reader looks for a further member only if bytes are available at that instant, so on a network
     * stream it can drop the rest of joined files without a word. This makes it always look.
     */
    private static final class NeverDry extends FilterInputStream {
        NeverDry(InputStream in) {
            super(in);
        }

        @Override
        public int available() throws IOException {
            return Math.max(1, super.available());
        }
    }
}
