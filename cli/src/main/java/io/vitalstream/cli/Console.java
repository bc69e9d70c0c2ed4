package io.vitalstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;

/** Results go to standard output, and all else to standard error. Both are UTF-8, whatever the locale. */
public final class Console {
    public static final PrintWriter OUT = writer(FileDescriptor.out);
    public static final PrintWriter ERR = writer(FileDescriptor.err);

    private Console() {}

    public static void result(String line) {
        OUT.println(printable(line));
    }

    /** For long results. Unlike {@link #OUT} it reports a full disk, which would otherwise leave a short file unseen. */
    public static Writer results() {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
    }

    /** For results that are bytes already. */
    public static void copy(InputStream result) throws IOException {
        result.transferTo(new FileOutputStream(FileDescriptor.out));
    }

    public static void say(String line) {
        ERR.println(printable(line));
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Text from a file must not be able to drive the terminal. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\n]]", " ");
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
    }
}
