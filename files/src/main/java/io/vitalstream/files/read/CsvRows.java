package io.vitalstream.files.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;

/** Reads comma-separated rows under a header. */
final class CsvRows {
    private CsvRows() {}

    static void read(Reader text, Table table) throws IOException {
        // A quote that is never closed swallows the rest of the file, and the parser does not say so. A line added
        // at the end shows it: that line comes back as a row of its own only if no quote is open.
        String endMark = UUID.randomUUID().toString();
        Iterator<CsvRecord> records = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .maxBufferSize(Table.LONGEST_ROW)
                .ofCsvRecord(new Appended(text, "\n" + endMark))
                .iterator();
        int[] positions = null;
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                String last = record.getField(record.getFieldCount() - 1);
                if (last.endsWith(endMark) && !last.equals(endMark)) {
                    throw new UnreadableFile("line " + record.getStartingLineNumber()
                            + ": a quote is never closed, so this line and the rest were not read");
                }
                if (last.equals(endMark) || isBlank(record)) {
                    continue;
                }
                if (positions == null) {
                    positions = header(record, table);
                } else {
                    row(record, positions, table);
                }
            }
        } catch (CsvParseException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new UnreadableFile(
                    "the row after line " + table.lastLine() + " has a stray quote or is over " + Table.LONGEST_ROW
                            + " characters long, so it and the rest were not read (" + cause.getMessage() + ")",
                    e);
        }
        if (positions == null) {
            throw new UnreadableFile("the file is empty");
        }
    }

    private static boolean isBlank(CsvRecord record) {
        for (int i = 0; i < record.getFieldCount(); i++) {
            if (!record.getField(i).isBlank()) {
                return false;
            }
        }
        return true;
    }

    private static int[] header(CsvRecord record, Table table) {
        Columns columns = table.columns();
        int[] positions = record.getFields().stream().mapToInt(columns::find).toArray();
        List<String> missing = new ArrayList<>(columns.required());
        Set<Integer> seen = new HashSet<>();
        String place = "line " + record.getStartingLineNumber() + ": the header ";
        for (int position : positions) {
            if (position >= 0 && !seen.add(position)) {
                throw new UnreadableFile(
                        place + "has the column " + columns.names().get(position) + " twice");
            }
            if (position >= 0) {
                missing.remove(columns.names().get(position));
            }
        }
        if (!missing.isEmpty()) {
            throw new UnreadableFile(place + "lacks " + String.join(", ", missing)
                    + (positions.length == 1 ? "; it must be the first row, with commas between the columns" : ""));
        }
        IntStream.range(0, positions.length)
                .filter(i -> positions[i] < 0)
                .forEach(i -> table.ignore(record.getField(i)));
        return positions;
    }

    private static void row(CsvRecord record, int[] positions, Table table) {
        long line = record.getStartingLineNumber();
        if (record.getFieldCount() != positions.length) {
            table.refuse(
                    line, "", "the row has " + record.getFieldCount() + " fields, and the header " + positions.length);
            return;
        }
        Row row = new Row(table.columns(), line);
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] >= 0) {
                row.set(positions[i], record.getField(i));
            }
        }
        table.take(row);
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
