package io.vitalstream.files.read;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.UUID;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The rows of text with commas, tabs or semicolons between its columns. */
final class Delimited implements Iterator<GridRow> {
    private static final String SEPARATORS = ",\t;";

    private final Iterator<CsvRecord> records;

    /**
     * A quote that is never closed swallows the rest of the file, and the parser does not say so. This line, added at
     * the end, shows it: it comes back as a row of its own only if no quote is open.
     */
    private final String endMark = UUID.randomUUID().toString();

    private @Nullable GridRow next;
    private long lastLine;

    Delimited(Reader text, char separator) {
        records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .maxBufferSize(Limits.LONGEST_ROW)
                .build(
                        CsvRecordHandler.of(handler ->
                                handler.maxFieldSize(Limits.LONGEST_ROW).maxRecordSize(Limits.LONGEST_ROW)),
                        new Appended(text, "\n" + endMark))
                .iterator();
    }

    /** The separator that reveals the most known headings in one of the first lines, or failing that the commonest. */
    static char separator(String start, Table table) {
        List<String> lines = start.lines().limit(TableSource.HEAD_ROWS).toList();
        ToLongFunction<Character> headings = separator -> lines.stream()
                .mapToLong(line -> Arrays.stream(line.replace("\"", "").split(String.valueOf(separator)))
                        .filter(cell -> table.find(cell) >= 0)
                        .count())
                .max()
                .orElse(0);
        ToLongFunction<Character> uses = separator -> lines.stream()
                .flatMapToInt(String::chars)
                .filter(c -> c == separator)
                .count();
        return SEPARATORS
                .chars()
                .mapToObj(c -> (char) c)
                .max(Comparator.comparingLong(headings).thenComparingLong(uses))
                .orElseThrow();
    }

    @Override
    public boolean hasNext() {
        try {
            while (next == null && records.hasNext()) {
                CsvRecord record = records.next();
                String last = record.getField(record.getFieldCount() - 1);
                lastLine = record.getStartingLineNumber();
                if (last.endsWith(endMark) && !last.equals(endMark)) {
                    throw new UnreadableFile(
                            "line " + lastLine + ": a quote is never closed, so this line and the rest were not read");
                }
                GridRow row = new GridRow(lastLine, record.getFields());
                next = last.equals(endMark) || row.isBlank() ? null : row;
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof UnreadableFile undecodable) {
                throw new UnreadableFile("after line " + lastLine + ", " + undecodable.getMessage(), e);
            }
            throw new UnreadableFile(
                    "the row after line " + lastLine + " has a stray quote or is over " + Limits.LONGEST_ROW
                            + " characters long, so it and the rest were not read",
                    e);
        }
        return next != null;
    }

    @Override
    public GridRow next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        GridRow row = requireNonNull(next);
        next = null;
        return row;
    }

    /** One reader's text, and then some more. */
    private static final class Appended extends Reader {
        private final Reader first;
        private final Reader rest;
        private boolean firstEnded;

        Appended(Reader first, String rest) {
            this.first = first;
            this.rest = new StringReader(rest);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = firstEnded ? -1 : first.read(buffer, offset, length);
            firstEnded = read < 0;
            return firstEnded ? rest.read(buffer, offset, length) : read;
        }

        @Override
        public void close() throws IOException {
            first.close();
        }
    }
}
