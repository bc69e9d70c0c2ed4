package io.vitalstream.monitor.figures;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.files.Language;
import io.vitalstream.files.export.Measure;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that say how figures are sent. */
public final class Presentation {

    @QueryParam("format")
    @DefaultValue("json")
    @Parameter(
            description =
                    "json or csv, at full precision; excel-csv, the same for a double click in Excel; or xlsx, rounded and laid out for people")
    String format = "json";

    @QueryParam("lang")
    @DefaultValue("ja")
    @Parameter(description = "The language of a workbook: ja or en")
    String lang = "ja";

    @QueryParam("columns")
    @Parameter(description = "Only these columns, joined by commas")
    @Nullable
    String columns;

    @QueryParam("limit")
    @Parameter(description = "The rows on a page, up to " + Page.LARGEST + ". Without it, all rows come in one answer.")
    @Nullable
    String limit;

    @QueryParam("page")
    @Parameter(description = "Where a page begins. Follow the answer's next, or its Link header.")
    @Nullable
    String page;

    Form form() {
        Form form = Form.of(format, Form.JSON, Form.CSV, Form.EXCEL_CSV, Form.XLSX);
        if (form == Form.XLSX && (columns != null || limit != null || page != null)) {
            throw new InvalidField("format", "a workbook has no pages, and its columns are fixed");
        }
        return form;
    }

    Language language() {
        return Language.of(lang);
    }

    List<String> columns(Measure measure) {
        List<String> chosen = columns == null
                ? measure.columns()
                : Arrays.stream(columns.split(",", -1)).distinct().toList();
        for (String column : chosen) {
            if (!measure.columns().contains(column)) {
                throw new InvalidField(
                        "columns", "'" + column + "' is not one of " + String.join(", ", measure.columns()));
            }
        }
        return chosen;
    }
}
