package io.vitalstream.monitor;

import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Measure;
import io.vitalstream.platform.http.Problem;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The parameters that choose figures. */
public final class FigureQuery {
    @PathParam("period")
    String period = "";

    @PathParam("measure")
    String measure = "";

    @QueryParam("area")
    @Nullable
    String area;

    @QueryParam("level")
    @Nullable
    String level;

    @QueryParam("sex")
    @Nullable
    String sex;

    @QueryParam("cause")
    @Nullable
    String cause;

    @QueryParam("age")
    @Nullable
    String age;

    @QueryParam("rate")
    @Nullable
    String rate;

    @QueryParam("month")
    @Nullable
    String month;

    @QueryParam("cohort")
    @Nullable
    String cohort;

    Measure measure() {
        return Measure.of(measure)
                .orElseThrow(() -> new Problem(404, "'" + measure + "' is not one of " + Measure.ids()));
    }

    Filter filter(CauseGroups causes) {
        Map<String, String> given = new LinkedHashMap<>();
        BiConsumer<String, Optional<String>> put = (name, value) -> value.ifPresent(text -> given.put(name, text));
        put.accept("area", Optional.ofNullable(area));
        put.accept("level", Optional.ofNullable(level));
        put.accept("sex", Optional.ofNullable(sex));
        put.accept("cause", Optional.ofNullable(cause));
        put.accept("age", Optional.ofNullable(age));
        put.accept("rate", Optional.ofNullable(rate));
        put.accept("month", Optional.ofNullable(month));
        put.accept("cohort", Optional.ofNullable(cohort));
        return Filter.of(measure(), causes, given);
    }
}
