package io.vitalstream.files.read;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx file, streamed. */
final class XlsxSheet {
    private XlsxSheet() {}

    static Workbook.Sheet of(ReadableWorkbook book, Sheet sheet) {
        return new Workbook.Sheet(sheet.getName(), () -> {
            Stream<Row> source = Workbook.guarded(sheet::openStream);
            Iterator<Row> rows = source.iterator();
            return Stream.generate(() -> Workbook.guarded(() -> next(rows, book.isDate1904())))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .filter(row -> !row.isBlank())
                    .onClose(source::close);
        });
    }

    private static Optional<GridRow> next(Iterator<Row> rows, boolean from1904) {
        if (!rows.hasNext()) {
            return Optional.empty();
        }
        Row row = rows.next();
        return Optional.of(new GridRow(
                row.getRowNum(), row.stream().map(cell -> text(cell, from1904)).toList()));
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return Workbook.number(
                    number.doubleValue(),
                    Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                    cell.getDataFormatString(),
                    from1904);
        }
        String text = Objects.toString(cell.getValue() == null ? cell.getRawValue() : cell.getValue(), "");
        // A formula that was never calculated must not pass for an unknown value. One that gives "" has a raw value.
        return cell.getFormula() != null && cell.getRawValue() == null ? "=" + cell.getFormula() : text;
    }
}
