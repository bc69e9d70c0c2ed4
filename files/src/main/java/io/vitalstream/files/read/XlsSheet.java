package io.vitalstream.files.read;

import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;

/** A sheet of an xls file. */
final class XlsSheet {
    private XlsSheet() {}

    static Workbook.Sheet of(HSSFWorkbook book, int index) {
        boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
        return new Workbook.Sheet(
                book.getSheetName(index),
                () -> StreamSupport.stream(book.getSheetAt(index).spliterator(), false)
                        .map(row -> new GridRow(
                                row.getRowNum() + 1L,
                                IntStream.range(0, row.getLastCellNum())
                                        .mapToObj(i -> text(row.getCell(i), from1904))
                                        .toList()))
                        .filter(row -> !row.isBlank()));
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return "";
        }
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                Workbook.number(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString(),
                        from1904);
            case STRING -> cell.getStringCellValue();
            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
            case ERROR -> "#ERROR";
            default -> "";
        };
    }
}
