package io.vitalstream.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.Startup;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.export.Export;
import io.vitalstream.files.export.Measure;
import io.vitalstream.platform.Today;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.http.Token;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.Unavailable;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Startup
@Path("/api/v1/periods/{period}/{measure}")
public final class FiguresResource {
    private final Published published;
    private final ReferenceSource reference;
    private final Today today;

    /** The token is asked for here so that the service cannot start without one. */
    FiguresResource(Published published, ReferenceSource reference, Today today, Token unused) {
        this.published = published;
        this.reference = reference;
        this.today = today;
    }

    @GET
    @Operation(summary = "A period's figures for one measure, as JSON or CSV")
    public Response get(
            @PathParam("period") String period,
            @PathParam("measure") String measureId,
            @QueryParam("area") @Nullable String area,
            @QueryParam("level") @Nullable String level,
            @QueryParam("sex") @Nullable String sex,
            @QueryParam("cause") @Nullable String cause,
            @QueryParam("format") @DefaultValue("json") String format) {
        Measure measure = Measure.of(measureId)
                .orElseThrow(() -> new Problem(404, "'" + measureId + "' is not one of " + Measure.ids()));
        boolean csv = format.equals("csv");
        if (!csv && !format.equals("json")) {
            throw new InvalidField("format", "'" + format + "' is neither json nor csv");
        }
        published.awaitLoaded();
        Filter filter = Filter.of(measure, planOf(period).causes(), area, level, sex, cause);
        requireFigures(period);
        Stream<Map<String, @Nullable Object>> rows = published
                .messages(measure.topic(), period, filter::takesKey)
                .flatMap(measure::rows)
                .filter(filter::takesRow);
        StreamingOutput body = out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            if (csv) {
                Export.csv(measure, rows, text);
            } else {
                Export.json(measure, period, rows, text);
            }
        };
        return Response.ok(body, csv ? "text/csv;charset=UTF-8" : MediaType.APPLICATION_JSON)
                .build();
    }

    private CountingPlan planOf(String id) {
        ReferenceData data = reference.current().period(id).isPresent() ? reference.current() : reference.fresh();
        PeriodSetting setting = data.period(id)
                .orElseThrow(() -> new Problem(
                        404,
                        "There is no period '" + id + "'; there are "
                                + data.periods().stream()
                                        .map(known -> known.period().id())
                                        .collect(Collectors.joining(", "))
                                + ". Add one with: vitalstream period add ID"));
        return data.plan(setting.period(), today.get());
    }

    private void requireFigures(String period) {
        if (published.status(period).map(PeriodStatus::getProvenance).isEmpty()) {
            ReferenceData data = reference.fresh();
            if (data.areas().isEmpty() || data.populations().isEmpty()) {
                throw new Problem(
                        409,
                        "There are no figures until " + (data.areas().isEmpty() ? "an area list" : "a population")
                                + " is loaded");
            }
            throw new Unavailable("the first figures of " + period + " are being worked out");
        }
    }
}
