package io.vitalstream.monitor.figures;

import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.monitor.published.Masks;
import io.vitalstream.platform.http.Problem;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that choose figures. */
public final class FigureQuery {

    @PathParam("measure")
    @Parameter(
            schema =
                    @Schema(
                            enumeration = {
                                "tfr",
                                "birth-rates",
                                "smr",
                                "death-rates",
                                "life-expectancy",
                                "life-table",
                                "rates",
                                "priors"
                            }))
    String measure = "";

    @QueryParam("area")
    @Parameter(description = "Codes, joined by commas, as in every filter. A pooled unit is found by any of its codes.")
    List<String> area = List.of();

    @QueryParam("level")
    @Parameter(description = "nation, prefecture, medical_area, health_centre, city or municipality")
    List<String> level = List.of();

    @QueryParam("sex")
    @Parameter(description = "male or female; or all, for the plain rates of both together")
    List<String> sex = List.of();

    @QueryParam("cause")
    @Parameter(description = "A cause group's id, or all")
    List<String> cause = List.of();

    @QueryParam("age")
    @Parameter(description = "As the age column has it, such as 30-34")
    List<String> age = List.of();

    @QueryParam("rate")
    @Parameter(description = "A plain rate's id, such as birth_rate")
    List<String> rate = List.of();

    @QueryParam("month")
    @Parameter(description = "The month of a monthly rate, such as 2020-07")
    List<String> month = List.of();

    @QueryParam("cohort")
    @Parameter(description = "The year of birth of a cohort")
    List<String> cohort = List.of();

    @QueryParam("masked")
    @Parameter(description = "true withholds small counts. Without the role analyst they always are.")
    @Nullable
    String masked;

    public Measure measure() {
        return Measure.of(measure)
                .orElseThrow(() -> new Problem(404, "'" + measure + "' is not one of " + Measure.ids()));
    }

    public Mask mask(Masks masks) {
        return masks.of(masked);
    }

    /** False if it names a cause group that these lack. */
    boolean fits(CauseGroups causes) {
        return cause.stream()
                .flatMap(list -> Arrays.stream(list.replace(' ', '+').split(",")))
                .allMatch(id -> causes.positionOf(id).isPresent());
    }

    public Filter filter(CauseGroups causes) {
        Map<String, String> given = new TreeMap<>();
        Map.of(
                        "area", area, "level", level, "sex", sex, "cause", cause, "age", age, "rate", rate, "month",
                        month, "cohort", cohort)
                .forEach((name, values) -> {
                    if (!values.isEmpty()) {
                        given.put(name, String.join(",", values));
                    }
                });
        return Filter.of(measure(), causes, given);
    }
}
