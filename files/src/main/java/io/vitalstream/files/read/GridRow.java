package io.vitalstream.files.read;

import java.util.List;

/** A row of a sheet or of delimited text that is not blank, with the line that it starts on. */
public record GridRow(long line, List<String> cells) {

    /** Trimmed, and empty past the row's end. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? Words.trim(cells.get(column)) : "";
    }

    boolean isBlank() {
        for (String cell : cells) {
            if (!Words.trim(cell).isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
