package io.vitalstream.files.read;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a table's rows in a file: through its container and encoding, to the sheet and layout that hold them. */
final class TableSource {
    /** How far down a header is looked for. */
    static final int HEAD_ROWS = 40;

    private static final int LOOK_AHEAD = 32 * 1024;

    private final Table table;
    private final List<Layout> layouts;

    TableSource(Table table, List<Layout> layouts) {
        this.table = table;
        this.layouts = layouts;
    }

    void read(BufferedInputStream bytes, ReadOptions options) throws IOException {
        if (Containers.isXlsx(bytes) || Containers.isXls(bytes)) {
            Workbook.read(bytes, sheets -> readSheet(sheets, options.sheet()));
        } else {
            readText(new BufferedReader(new Text(bytes, options.encoding(), table::note), LOOK_AHEAD));
        }
    }

    private void readText(BufferedReader text) throws IOException {
        char[] ahead = new char[LOOK_AHEAD];
        text.mark(LOOK_AHEAD + 1);
        int length = 0;
        for (int read = 0; read >= 0 && length < ahead.length; read = text.read(ahead, length, ahead.length - length)) {
            length += read;
        }
        text.reset();
        String start = new String(ahead, 0, length);
        switch (Format.of(start)) {
            case JSON -> JsonRows.readDocument(text, table);
            case NDJSON -> JsonRows.readLines(text, table);
            case CSV -> {
                char separator = Delimited.separator(start, table);
                readGrid(new Delimited(text, separator), separator);
            }
        }
    }

    /** Two sheets with the header could be two months, or the data and an example, so the sender must choose. */
    private void readSheet(List<Workbook.Sheet> sheets, Optional<String> named) {
        List<Workbook.Sheet> chosen = sheets.stream()
                .filter(sheet -> named.map(sheet.name()::equals).orElseGet(() -> holdsTable(sheet)))
                .toList();
        if (chosen.size() > 1 || (chosen.isEmpty() && (named.isPresent() || sheets.isEmpty()))) {
            throw new UnreadableFile("choose one of the workbook's sheets with --sheet: "
                    + (chosen.isEmpty() ? sheets : chosen)
                            .stream().map(Workbook.Sheet::name).collect(Collectors.joining(", ")));
        }
        Workbook.Sheet sheet = chosen.isEmpty() ? sheets.get(0) : chosen.get(0);
        if (sheets.size() > 1) {
            table.note("read the sheet '" + sheet.name() + "' alone, of " + sheets.size());
        }
        try (Stream<GridRow> grid = sheet.rows().get()) {
            readGrid(grid.iterator(), (char) 0);
        }
    }

    private boolean holdsTable(Workbook.Sheet sheet) {
        try (Stream<GridRow> grid = sheet.rows().get()) {
            return recognise(grid.limit(HEAD_ROWS).toList(), (char) 0).isPresent();
        }
    }

    private void readGrid(Iterator<GridRow> grid, char separator) {
        List<GridRow> head = new ArrayList<>();
        Optional<Layout.Body> body = Optional.empty();
        while (body.isEmpty() && head.size() < HEAD_ROWS && grid.hasNext()) {
            head.add(grid.next());
            body = recognise(head, separator);
        }
        Layout.Body reader = body.orElseThrow(() -> HeaderLayout.noHeader(head, table));
        head.forEach(reader::take);
        grid.forEachRemaining(reader::take);
        reader.finish();
    }

    private Optional<Layout.Body> recognise(List<GridRow> head, char separator) {
        return layouts.stream()
                .flatMap(layout -> layout.recognise(head, table).stream())
                .findFirst()
                .or(() -> HeaderLayout.recognise(head, table, separator));
    }
}
