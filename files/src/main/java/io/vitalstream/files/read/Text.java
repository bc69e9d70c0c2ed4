package io.vitalstream.files.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. */
final class Text extends Reader {
    /** What bytes that do not fit the encoding become. {@link Row} refuses a field that has it. */
    static final char UNREADABLE = '\uFFFD';

    static final Charset WINDOWS_31J = Charset.forName("windows-31j");

    private static final Charset EUC_JP = Charset.forName("EUC-JP");
    private static final int SAMPLE = 64 * 1024;

    private final BufferedInputStream bytes;
    private final Consumer<String> notes;
    private final byte[] ascii = new byte[SAMPLE / 2];
    private @Nullable Reader decoder;

    /**
     * A byte-order mark names the encoding, and failing that the sender may. Otherwise the choice waits for the first
     * byte that is not ASCII, which can be a million rows in.
     */
    Text(BufferedInputStream bytes, Optional<Charset> stated, Consumer<String> notes) throws IOException {
        this.bytes = bytes;
        this.notes = notes;
        decoder = marked(bytes)
                .or(() -> stated)
                .map(charset -> new InputStreamReader(bytes, charset))
                .orElse(null);
    }

    private static Optional<Charset> marked(BufferedInputStream bytes) throws IOException {
        String start = HexFormat.of().formatHex(Containers.peek(bytes, 4));
        if (start.startsWith("efbbbf")) {
            bytes.skipNBytes(3);
            return Optional.of(UTF_8);
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // UTF-16 with no mark has a zero beside each comma, digit and line end.
        byte[] sample = Containers.peek(bytes, 1024);
        long[] zeros = new long[2];
        IntStream.range(0, sample.length).filter(i -> sample[i] == 0).forEach(i -> zeros[i % 2]++);
        if (Math.max(zeros[0], zeros[1]) > sample.length / 8) {
            return Optional.of(zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (decoder != null) {
            return decoder.read(buffer, offset, length);
        }
        bytes.mark(ascii.length);
        int read = bytes.read(ascii, 0, Math.min(length, ascii.length));
        int plain = 0;
        while (plain < read && ascii[plain] >= 0) {
            buffer[offset + plain] = (char) ascii[plain];
            plain++;
        }
        if (plain >= read) {
            return read;
        }
        bytes.reset();
        bytes.skipNBytes(plain);
        if (plain > 0) {
            return plain;
        }
        decoder = new InputStreamReader(bytes, choose(Containers.peek(bytes, SAMPLE)));
        return decoder.read(buffer, offset, length);
    }

    private Charset choose(byte[] sample) {
        int length = sample.length;
        // The sample may end inside a character.
        while (sample.length == SAMPLE && length > SAMPLE / 2 && (sample[length - 1] & 0xFF) >= 0x40) {
            length--;
        }
        String asUtf8 = new String(sample, 0, length, UTF_8);
        long broken = asUtf8.chars().filter(c -> c == UNREADABLE).count();
        // A few bad bytes in good UTF-8 spoil their own rows only.
        if (fits(UTF_8, sample, length)
                || 10 * broken < asUtf8.chars().filter(c -> c >= 0x800).count()) {
            return UTF_8;
        }
        boolean windows = fits(WINDOWS_31J, sample, length);
        boolean euc = fits(EUC_JP, sample, length);
        if (windows && euc) {
            throw new UnreadableFile("the text could be windows-31j or EUC-JP; save it as UTF-8, or give --encoding");
        }
        if (windows || euc) {
            notes.accept("read as " + (windows ? WINDOWS_31J : EUC_JP));
            return windows ? WINDOWS_31J : EUC_JP;
        }
        return UTF_8;
    }

    private static boolean fits(Charset charset, byte[] sample, int length) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(sample, 0, length));
            return true;
        } catch (CharacterCodingException misfit) {
            return false;
        }
    }

    /** The caller owns the stream. */
    @Override
    public void close() {}
}
