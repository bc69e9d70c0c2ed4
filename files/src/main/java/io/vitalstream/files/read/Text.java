package io.vitalstream.files.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.zip.GZIPInputStream;

/** The one place where bytes become text: UTF-8, with or without a byte-order mark, gzipped or not. */
public final class Text {
    /** What bytes that are not UTF-8 become. {@link Row} refuses a field that has it. */
    static final char UNREADABLE = '\uFFFD';

    private static final int BUFFER = 64 * 1024;

    private Text() {}

    public static BufferedReader of(InputStream source) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(source, BUFFER);
        if (startsWith(bytes, 0x1F, 0x8B)) {
            bytes = new BufferedInputStream(new GZIPInputStream(new NeverDry(bytes), BUFFER), BUFFER);
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            throw new UnreadableFile("the file is UTF-16; save it as UTF-8");
        }
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new UnreadableFile("the file is a workbook or an archive; save it as CSV in UTF-8");
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            bytes.skipNBytes(3);
        }
        return new BufferedReader(new InputStreamReader(bytes, UTF_8), BUFFER);
    }

    private static boolean startsWith(BufferedInputStream bytes, int... magic) throws IOException {
        bytes.mark(magic.length);
        boolean matches = true;
        for (int expected : magic) {
            matches = matches && bytes.read() == expected;
        }
        bytes.reset();
        return matches;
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
