package io.vitalstream.files.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.vitalstream.files.CsvOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a measure's rows at full precision, with the same columns in CSV and JSON. */
public final class Export {
    private static final ObjectMapper JSON = new ObjectMapper().disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);

    private Export() {}

    /** A withheld value is empty, and flags are joined by semicolons. */
    public static void csv(Measure measure, Stream<Map<String, @Nullable Object>> rows, Writer out) throws IOException {
        List<String> columns = measure.columns();
        CsvWriter csv = CsvOutput.to(out).writeRecord(columns);
        rows.forEachOrdered(row -> csv.writeRecord(
                columns.stream().map(column -> cell(row.get(column))).toList()));
        out.flush();
    }

    /** A withheld value is null, and flags are a list. */
    public static void json(Measure measure, String period, Stream<Map<String, @Nullable Object>> rows, Writer out)
            throws IOException {
        List<String> columns = measure.columns();
        JsonGenerator json = JSON.createGenerator(out);
        json.writeStartObject();
        json.writeStringField("period", period);
        json.writeStringField("measure", measure.id());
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
