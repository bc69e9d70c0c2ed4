package io.vitalstream.monitor.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.files.export.Export;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The forms that rows are sent in. */
public enum Form {
    JSON("application/json", "json"),
    CSV("text/csv;charset=UTF-8", "csv"),
    EXCEL_CSV("text/csv;charset=UTF-8", "csv"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx"),
    TEXT("text/plain;charset=UTF-8", "txt");

    private final String type;
    private final String extension;

    Form(String type, String extension) {
        this.type = type;
        this.extension = extension;
    }

    public static Form of(String id, Form... offered) {
        return Arrays.stream(offered)
                .filter(form -> form.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidField(
                        "format",
                        "'" + id + "' is not one of "
                                + Arrays.stream(offered).map(Form::id).collect(Collectors.joining(", "))));
    }

    private String id() {
        return Labels.of(this).replace('_', '-');
    }

    /** A file's name is made only of the characters that need no quoting in a header. */
    public Response.ResponseBuilder answer(Object body, String name) {
        Response.ResponseBuilder answer = Response.ok(body, type);
        return this == JSON || this == TEXT
                ? answer
                : answer.header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "." + extension + "\"");
    }

    /** The head is for JSON alone. */
    public StreamingOutput rows(
            Map<String, @Nullable Object> head, List<String> columns, Stream<Map<String, @Nullable Object>> rows) {
        return out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            switch (this) {
                case JSON -> Export.json(head, columns, rows, text);
                case EXCEL_CSV -> Export.excelCsv(columns, rows, text);
                default -> Export.csv(columns, rows, text);
            }
        };
    }
}
