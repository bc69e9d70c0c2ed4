package io.vitalstream.files.read;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.InvalidField;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Streams the rows of one file, whatever its container, encoding and layout. Every route and command reads through it. */
public final class Table {
    private static final int MOST_IGNORED_NAMES = 50;

    /** How many rows wait for a code that shows which form the file's area codes have. */
    private static final int MOST_WAITING = 10_000;

    private static final int MOST_NOTES = 200;

    private final Columns columns;
    private final Consumer<Row> rows;
    private final Consumer<Refusal> refusals;
    private final Set<String> ignored = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Row> waiting = new ArrayList<>();
    private final List<Layout> layouts = new ArrayList<>();
    private AreaCodes areaCodes = AreaCodes.ofReference(List.of());
    private Mapping mapping = Mapping.NONE;
    private BiConsumer<Refusal, Rejected> rejects = (refusal, row) -> {};
    private long largest = Limits.UNPACKED;
    private long lastLine;
    private long waitingCharacters;

    /**
     * What a refused row held.
     *
     * @param values in the order of the columns; all empty if the row could not be split into them
     * @param text the row as it was, in that case
     */
    public record Rejected(List<String> values, String text) {}

    /** A row whose consumer throws {@link InvalidField} is refused, and reading goes on. */
    public Table(Columns columns, Consumer<Row> rows, Consumer<Refusal> refusals) {
        this.columns = columns;
        this.rows = rows;
        this.refusals = refusals;
    }

    public Table with(AreaCodes codes) {
        areaCodes = codes;
        return this;
    }

    /** Refuses a file that unpacks to more bytes than this. */
    public Table upTo(long bytes) {
        largest = bytes;
        return this;
    }

    /** Also reads files that are laid out this way. */
    public Table or(Layout layout) {
        layouts.add(layout);
        return this;
    }

    /** Also reports the content of each refused row. */
    public Table keepingRejects(BiConsumer<Refusal, Rejected> keeper) {
        rejects = keeper;
        return this;
    }

    /**
     * Reads to the end, and leaves the stream open.
     *
     * @throws UnreadableFile if the end cannot be reached
     */
    public void read(InputStream in, ReadOptions options) {
        mapping = options.mapping();
        mapping.checkAgainst(columns);
        areaCodes.expect(options.areaDigits());
        try {
            new TableSource(this, layouts).read(Containers.unzipped(in, largest), options);
            release();
        } catch (IOException e) {
            throw brokenOff(e);
        } catch (UncheckedIOException e) {
            throw brokenOff(requireNonNull(e.getCause()));
        } catch (UnreadableFile e) {
            release();
            throw e;
        }
        areaCodes.note().ifPresent(this::note);
    }

    /** The body of this table under a header among these rows, for a layout that reads one table as another. */
    public Optional<Layout.Body> under(List<GridRow> head) {
        return HeaderLayout.recognise(head, this, (char) 0).map(body -> new Layout.Body() {
            @Override
            public void take(GridRow row) {
                body.take(row);
            }

            @Override
            public void finish() {
                release();
            }
        });
    }

    /** The names of the columns that were dropped, so that a misspelt one does not pass unseen. */
    public List<String> ignoredColumns() {
        return List.copyOf(ignored);
    }

    /** What was assumed or passed over in reading the file. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void note(String note) {
        if (notes.size() < MOST_NOTES) {
            notes.add(Refusal.printable(note));
        }
    }

    /** For a layout, whose codes are in full. */
    public Row newRow(long line) {
        areaCodes.expect(Optional.of(5));
        return newRow(line, false);
    }

    Row newRow(long line, boolean decimalComma) {
        Row row = new Row(columns, areaCodes, line, decimalComma);
        if (!mapping.constants().isEmpty()) {
            mapping.constants().forEach(row::set);
        }
        return row;
    }

    void set(Row row, int position, String value) {
        row.set(
                position,
                mapping.hasMeanings() ? mapping.meaning(columns.names().get(position), value) : value);
    }

    Columns columns() {
        return columns;
    }

    Mapping mapping() {
        return mapping;
    }

    /** The position of a heading among the columns; -1 if it is none of them. JSON asks on every row. */
    int find(String heading) {
        Integer known = positions.get(heading);
        int position = known == null ? columns.find(heading, mapping) : known;
        if (known == null && positions.size() < 1000 && heading.length() < 100) {
            positions.put(heading, position);
        }
        return position;
    }

    public void take(Row row) {
        lastLine = row.line();
        boolean open = !waiting.isEmpty();
        for (String field : columns.areaFields()) {
            String code = row.peek(field);
            areaCodes.observe(code);
            open = open || (!areaCodes.isSettled() && areaCodes.isOpen(code));
        }
        if (!open) {
            deliver(row);
            return;
        }
        waiting.add(row);
        waitingCharacters += row.values().stream().mapToLong(String::length).sum();
        if (areaCodes.isSettled() || waiting.size() >= MOST_WAITING || waitingCharacters > 4L * Limits.LONGEST_ROW) {
            release();
        }
    }

    private void release() {
        List<Row> ready = List.copyOf(waiting);
        waiting.clear();
        waitingCharacters = 0;
        ready.forEach(this::deliver);
    }

    private void deliver(Row row) {
        try {
            rows.accept(row);
        } catch (InvalidField fault) {
            refuse(Refusal.of(row.line(), fault), new Rejected(row.values(), ""));
        }
    }

    /** False, and no refusal, for a row that is not sound. */
    boolean takeIfSound(Row row) {
        try {
            rows.accept(row);
            return true;
        } catch (InvalidField notData) {
            return false;
        }
    }

    /** Refuses a row that could not be split into fields. */
    public void refuse(long line, String field, String reason, String text) {
        lastLine = line;
        refuse(
                new Refusal(line, field, reason),
                new Rejected(Collections.nCopies(columns.names().size(), ""), text));
    }

    private void refuse(Refusal refusal, Rejected row) {
        refusals.accept(refusal);
        rejects.accept(refusal, row);
    }

    void ignore(String column) {
        // A file of rejects that is sent again has its reasons in such columns.
        if (ignored.size() < MOST_IGNORED_NAMES && !column.isBlank() && !column.startsWith(Rejects.PREFIX)) {
            ignored.add(Refusal.printable(column.strip()));
        }
    }

    private UnreadableFile brokenOff(IOException cause) {
        release();
        return new UnreadableFile(
                "the file is damaged or cut off after line " + lastLine + ": " + cause.getMessage(), cause);
    }
}
