package io.vitalstream.files.read;

import io.vitalstream.files.CsvOutput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.DateUtil;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** The sheets of an Excel file, with each cell as the text of its value. A date cell is written as 2020-01-05. */
final class Workbook {
    /** A workbook takes much memory, so they take turns. */
    private static final Lock TURN = new ReentrantLock(true);

    /** Excel keeps 15 digits of a number, and makes the rest zeros. */
    private static final int DIGITS_KEPT = 15;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    /** A sheet, whose rows can be gone through more than once. */
    record Sheet(String name, Supplier<Stream<GridRow>> rows) {}

    private Workbook() {}

    /** Hands over the sheets, which are of use only during the call. */
    static void read(BufferedInputStream bytes, Consumer<List<Sheet>> reader) throws IOException {
        boolean old = Containers.isXls(bytes);
        Path copy = Files.createTempFile("vitalstream", null);
        try {
            spool(bytes, copy, old ? Limits.XLS : Limits.XLSX);
            open(copy, old, reader);
        } finally {
            Files.delete(copy);
        }
    }

    private static void open(Path copy, boolean old, Consumer<List<Sheet>> reader) throws IOException {
        TURN.lock();
        try {
            if (old) {
                try (InputStream in = Files.newInputStream(copy);
                        HSSFWorkbook book = guarded(() -> new HSSFWorkbook(in))) {
                    reader.accept(IntStream.range(0, book.getNumberOfSheets())
                            .mapToObj(i -> XlsSheet.of(book, i))
                            .toList());
                }
            } else {
                XlsxSizes.check(copy);
                try (ReadableWorkbook book =
                        guarded(() -> new ReadableWorkbook(copy.toFile(), new ReadingOptions(true, true)))) {
                    reader.accept(book.getSheets()
                            .map(sheet -> XlsxSheet.of(book, sheet))
                            .toList());
                }
            }
        } finally {
            TURN.unlock();
        }
    }

    private static void spool(InputStream bytes, Path copy, long limit) throws IOException {
        try (OutputStream out = Files.newOutputStream(copy)) {
            long size = 0;
            for (byte[] block = bytes.readNBytes(1 << 16); block.length > 0; block = bytes.readNBytes(1 << 16)) {
                size += block.length;
                if (size > limit) {
                    throw new UnreadableFile("the workbook is over " + Limits.inWords(limit) + "; save it as CSV");
                }
                out.write(block);
            }
        }
    }

    /** The libraries have many ways to say that a file is damaged. */
    static <T> T guarded(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw new UnreadableFile(
                    "the file is damaged, has a password, or is an archive and no workbook (" + e.getMessage() + ")",
                    e);
        }
    }

    /** A numeric cell's text, which its format decides. */
    static String number(double value, int formatId, @Nullable String format, boolean from1904) {
        // Formats 27 to 36 and 50 to 58 are the Japanese edition's built-in dates, and are not spelt out in a file.
        boolean date = (formatId >= 14 && formatId <= 17)
                || formatId == 22
                || (formatId >= 27 && formatId <= 36)
                || (formatId >= 50 && formatId <= 58)
                || (format != null && LITERALS.matcher(format).replaceAll("").matches("(?i).*([dy]|ge(?!neral)).*"));
        if (date && value >= 1 && value < 100_000) {
            return DateUtil.getLocalDateTime(value, from1904, true)
                    .toLocalDate()
                    .toString();
        }
        // The zeros that such a format shows are in the sheet's CSV too, and an id must be the same in both.
        if (format != null && format.matches("0{2,15}") && value >= 0 && value < 1e15 && value == Math.rint(value)) {
            return String.format(Locale.ROOT, "%0" + format.length() + "d", (long) value);
        }
        // Written as Excel shows it, so that an id that has lost its last digits is refused.
        return Math.abs(value) >= Math.pow(10, DIGITS_KEPT)
                ? String.format(Locale.ROOT, "%.5E", value)
                : CsvOutput.number(value);
    }
}
