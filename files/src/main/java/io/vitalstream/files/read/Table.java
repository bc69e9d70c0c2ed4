package io.vitalstream.files.read;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.InvalidField;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Streams the rows of a table in any {@link Format}. No more than one row is held at a time. */
public final class Table {
    /** The most characters in one row. */
    static final int LONGEST_ROW = 1024 * 1024;

    private static final int MOST_IGNORED_NAMES = 50;

    private final Columns columns;
    private final Consumer<Row> rows;
    private final Consumer<Refusal> refusals;
    private final Set<String> ignored = new LinkedHashSet<>();
    private long lastLine;

    /** A row whose consumer throws {@link InvalidField} is refused, and reading goes on. */
    public Table(Columns columns, Consumer<Row> rows, Consumer<Refusal> refusals) {
        this.columns = columns;
        this.rows = rows;
        this.refusals = refusals;
    }

    /**
     * Reads to the end, and leaves the stream open.
     *
     * @throws UnreadableFile if the end cannot be reached
     */
    public void read(InputStream in, Format format) {
        try {
            BufferedReader text = Text.of(in);
            switch (format) {
                case CSV -> CsvRows.read(text, this);
                case JSON -> JsonRows.readDocument(text, this);
                case NDJSON -> JsonRows.readLines(text, this);
            }
        } catch (IOException e) {
            throw brokenOff(e);
        } catch (UncheckedIOException e) {
            throw brokenOff(requireNonNull(e.getCause()));
        }
    }

    /** The names of the columns that were dropped, so that a misspelt one does not pass unseen. */
    public List<String> ignoredColumns() {
        return List.copyOf(ignored);
    }

    Columns columns() {
        return columns;
    }

    long lastLine() {
        return lastLine;
    }

    void take(Row row) {
        lastLine = row.line();
        try {
            rows.accept(row);
        } catch (InvalidField fault) {
            refusals.accept(Refusal.of(row.line(), fault));
        }
    }

    void refuse(long line, String field, String reason) {
        lastLine = line;
        refusals.accept(new Refusal(line, field, reason));
    }

    void ignore(String column) {
        if (ignored.size() < MOST_IGNORED_NAMES && !column.isBlank()) {
            ignored.add(Refusal.printable(column.strip()));
        }
    }

    private UnreadableFile brokenOff(IOException cause) {
        return new UnreadableFile(
                "the file is damaged or cut off after line " + lastLine + ": " + cause.getMessage(), cause);
    }
}
