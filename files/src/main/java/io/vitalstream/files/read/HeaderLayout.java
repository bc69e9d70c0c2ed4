package io.vitalstream.files.read;

import io.vitalstream.files.CsvOutput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rows under a header that names their columns. Title rows may come above it. */
final class HeaderLayout implements Layout.Body {
    private final Table table;
    private final Columns columns;

    /** 0 for a sheet, whose rows end at their last value. */
    private final char separator;

    private final long headerLine;
    private int[] positions;

    /** Some programs end every row but the header with a separator. The first row shows whether this one does. */
    private int firstRowWidth = -1;

    private int titleRows;

    private HeaderLayout(Table table, GridRow header, char separator) {
        this.table = table;
        this.columns = table.columns();
        this.separator = separator;
        headerLine = header.line();
        positions = positions(header, table);
    }

    static Optional<Layout.Body> recognise(List<GridRow> head, Table table, char separator) {
        return head.stream()
                .filter(row -> missing(row, table).isEmpty())
                .findFirst()
                .map(header -> new HeaderLayout(table, header, separator));
    }

    /** Says what the likeliest header lacks. */
    static UnreadableFile noHeader(List<GridRow> head, Table table) {
        return head.stream()
                .min(Comparator.comparingInt(row -> missing(row, table).size()))
                .map(best -> new UnreadableFile(
                        "line " + best.line() + ": the header lacks " + String.join(", ", missing(best, table))
                                + "; if the file has other names for its columns, give them with --mapping"))
                .orElseGet(() -> new UnreadableFile("the file is empty"));
    }

    private static int[] positions(GridRow row, Table table) {
        return row.cells().stream().mapToInt(table::find).toArray();
    }

    private static List<String> missing(GridRow row, Table table) {
        List<String> missing = new ArrayList<>(table.columns().required());
        missing.removeAll(table.mapping().constants().keySet());
        Arrays.stream(positions(row, table))
                .filter(position -> position >= 0)
                .forEach(position -> missing.remove(table.columns().names().get(position)));
        return missing;
    }

    @Override
    public void take(GridRow row) {
        if (row.line() < headerLine) {
            // Sorting a sheet can leave data above the header, so a row there that is sound is not dropped.
            boolean example = row.cells().stream()
                    .anyMatch(cell -> cell.contains("例") || Words.word(cell).startsWith("example"));
            if (!example && row.cells().size() <= positions.length && table.takeIfSound(fields(row))) {
                table.note("read line " + row.line() + " as data, though it is above the header");
            } else {
                titleRows++;
            }
        } else if (row.line() == headerLine || isAnotherHeader(row)) {
            adopt(row);
        } else if (fits(row)) {
            table.take(fields(row));
        } else {
            table.refuse(
                    row.line(),
                    "",
                    "the row has " + row.cells().size() + " fields, and the header " + positions.length,
                    String.join(separator == 0 ? "," : String.valueOf(separator), row.cells()));
        }
    }

    /** Files that were joined end to end repeat their header. Such a row has no digit in it, and most data does. */
    private boolean isAnotherHeader(GridRow row) {
        for (String cell : row.cells()) {
            if (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) {
                return false;
            }
        }
        return missing(row, table).isEmpty();
    }

    private void adopt(GridRow header) {
        positions = positions(header, table);
        firstRowWidth = -1;
        Map<Integer, String> seen = new HashMap<>();
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] < 0) {
                table.ignore(header.cell(i));
            } else if (seen.putIfAbsent(positions[i], header.cell(i)) != null) {
                throw new UnreadableFile("line " + header.line() + ": the header has "
                        + columns.names().get(positions[i]) + " twice, as '" + seen.get(positions[i]) + "' and '"
                        + header.cell(i) + "'; remove one, or map it to " + Mapping.IGNORE);
            }
        }
    }

    /** A row that is too short may be cut off, and one that is too long may have its values in the wrong columns. */
    private boolean fits(GridRow row) {
        int width = row.cells().size();
        firstRowWidth = firstRowWidth < 0 ? width : firstRowWidth;
        if (width == positions.length || separator == 0) {
            return true;
        }
        if (width > positions.length) {
            return width == firstRowWidth
                    && IntStream.range(positions.length, width)
                            .allMatch(i -> row.cell(i).isEmpty());
        }
        return width == positions.length - 1 && width == firstRowWidth && positions[width] < 0;
    }

    private Row fields(GridRow cells) {
        Row row = table.newRow(cells.line(), separator == ';');
        List<String> values = cells.cells();
        int width = Math.min(positions.length, values.size());
        for (int i = 0; i < width; i++) {
            if (positions[i] >= 0) {
                table.set(row, positions[i], CsvOutput.unguarded(values.get(i)));
            }
        }
        return row;
    }

    @Override
    public void finish() {
        if (titleRows > 0) {
            table.note("passed over " + titleRows + (titleRows == 1 ? " row" : " rows") + " above the header on line "
                    + headerLine);
        }
    }
}
