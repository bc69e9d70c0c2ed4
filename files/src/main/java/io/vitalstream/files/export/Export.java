package io.vitalstream.files.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.vitalstream.files.CsvOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a measure's rows at full precision, with the same columns in CSV and JSON. */
public final class Export {
    private static final ObjectMapper JSON = new ObjectMapper().disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

    /** Has no quote or bracket, so that as a formula it can be nothing but its own text. */
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("[0-9][0-9A-Za-z_.:/+-]{0,200}");

    private Export() {}

    /** A withheld value is empty, and flags are joined by semicolons. */
    public static void csv(List<String> columns, Stream<Map<String, @Nullable Object>> rows, Writer out)
            throws IOException {
        CsvWriter csv = CsvOutput.to(out).writeRecord(columns);
        rows.forEachOrdered(row -> csv.writeRecord(
                columns.stream().map(column -> cell(row.get(column))).toList()));
        out.flush();
    }

    /**
     * The same, for a double click in Excel. Without the byte-order mark the Japanese edition reads windows-31j. It also
     * takes 01101 for 1101 and 5-9 for the 9th of May, whatever the quoting, so those are written as ="01101".
     */
    public static void excelCsv(List<String> columns, Stream<Map<String, @Nullable Object>> rows, Writer out)
            throws IOException {
        out.write('\uFEFF');
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.CRLF)
                .bufferSize(0)
                .build(out)
                .writeRecord(columns);
        rows.forEachOrdered(row -> csv.writeRecord(columns.stream()
                .map(column -> row.get(column) instanceof String text
                                && LIKE_A_NUMBER.matcher(text).matches()
                        ? "=\"" + text + "\""
                        : cell(row.get(column)))
                .toList()));
        out.flush();
    }

    /**
     * A withheld value is null, and flags are a list.
     *
     * @param head the members that come before the rows
     */
    public static void json(
            Map<String, @Nullable Object> head,
            List<String> columns,
            Stream<Map<String, @Nullable Object>> rows,
            Writer out)
            throws IOException {
        JsonGenerator json = JSON.createGenerator(out);
        json.writeStartObject();
        for (Map.Entry<String, @Nullable Object> member : head.entrySet()) {
            json.writeObjectField(member.getKey(), member.getValue());
        }
        json.writeArrayFieldStart("rows");
        for (Iterator<Map<String, @Nullable Object>> each = rows.iterator(); each.hasNext(); ) {
            Map<String, @Nullable Object> row = each.next();
            json.writeStartObject();
            for (String column : columns) {
                json.writeObjectField(column, row.get(column));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return CsvOutput.number(number);
        }
        if (value instanceof List<?> flags) {
            return flags.stream().map(String::valueOf).collect(Collectors.joining(";"));
        }
        return CsvOutput.inert(Objects.toString(value, ""));
    }
}
