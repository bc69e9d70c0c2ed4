package io.vitalstream.monitor.figures;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.warning.Tracked;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Measure;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters that choose among the early warning's rows. */
public final class WarningQuery {
    @QueryParam("area")
    @Parameter(description = "Codes, joined by commas")
    List<String> area = List.of();

    @QueryParam("level")
    @Parameter(description = "nation, prefecture, health_centre or municipality")
    List<String> level = List.of();

    @QueryParam("series")
    @Parameter(description = "As the measure column has it, such as births, deaths or deaths_85_plus")
    List<String> series = List.of();

    @QueryParam("masked")
    @Parameter(description = "true withholds small counts. Without the role analyst they always are.")
    @Nullable
    String masked;

    @QueryParam("format")
    @DefaultValue("json")
    @Parameter(description = "json, csv or excel-csv")
    String format = "json";

    Predicate<String> keys() {
        Map<String, String> given = new TreeMap<>();
        Map.of("area", area, "level", level).forEach((name, values) -> {
            if (!values.isEmpty()) {
                given.put(name, String.join(",", values));
            }
        });
        Filter filter = Filter.of(Measure.TFR, CauseGroups.OFFICIAL, given);
        List<String> known = Stream.concat(
                        Arrays.stream(Tracked.values()).map(Labels::of),
                        Stream.of("notifications", "smr_male", "smr_female"))
                .toList();
        List<String> wanted = series.stream()
                .flatMap(list -> Arrays.stream(list.split(",", -1)))
                .toList();
        wanted.stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw new InvalidField("series", "'" + name + "' is not one of " + String.join(", ", known));
        });
        return key -> filter.takesKey(key)
                && (wanted.isEmpty()
                        || Arrays.stream(key.split("/", -1)).skip(3).anyMatch(wanted::contains));
    }
}
