package io.vitalstream.system;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** CSV as maps from column to text. */
final class Rows {
    private Rows() {}

    static List<Map<String, String>> of(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream()
                .map(row -> row.getFieldsAsMap())
                .toList();
    }

    static List<Map<String, String>> of(Path file) throws IOException {
        return of(Files.readString(file));
    }

    /** Fails if two rows have the same values in these columns. A column that is absent counts as equal. */
    static Map<String, Map<String, String>> by(List<Map<String, String>> rows, String... columns) {
        return rows.stream().collect(Collectors.toMap(row -> key(row, columns), row -> row));
    }

    static String key(Map<String, String> row, String... columns) {
        return Stream.of(columns).filter(row::containsKey).map(row::get).collect(Collectors.joining("/"));
    }

    static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
