package io.vitalstream.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.Startup;
import io.vitalstream.avro.PeriodStatus;
import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.explain.Explainer;
import io.vitalstream.files.explain.Explanation;
import io.vitalstream.files.export.Export;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Measure;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.http.Token;
import io.vitalstream.platform.kafka.ReferenceSource;
import io.vitalstream.platform.kafka.Unavailable;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Startup
@Path("/api/v1/periods/{period}/{measure}")
public final class FiguresResource {
    private final Published published;
    private final ReferenceSource reference;

    /** The token is asked for here so that the service cannot start without one. */
    FiguresResource(Published published, ReferenceSource reference, Token unused) {
        this.published = published;
        this.reference = reference;
    }

    @GET
    @Operation(summary = "A period's figures for one measure, as JSON or CSV")
    public Response get(@BeanParam FigureQuery query, @QueryParam("format") @DefaultValue("json") String format) {
        boolean csv = !isJson(format, "csv");
        Measure measure = query.measure();
        String period = query.period;
        Filter filter = checked(query);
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

    @GET
    @Path("/explain")
    @Operation(
            summary =
                    "The worked calculation of an area's figure, from counts through prior to posterior, as JSON or text")
    public Response explain(@BeanParam FigureQuery query, @QueryParam("format") @DefaultValue("json") String format) {
        boolean json = isJson(format, "text");
        String period = query.period;
        List<Explanation> explanations = new Explainer((topic, key) -> published.messages(topic, period, key))
                .explain(query.measure(), checked(query));
        if (explanations.isEmpty()) {
            throw new Problem(404, period + " has no such figure for area '" + query.area + "'");
        }
        return json
                ? Response.ok(explanations, MediaType.APPLICATION_JSON).build()
                : Response.ok(Explanation.toText(explanations), "text/plain;charset=UTF-8")
                        .build();
    }

    private static boolean isJson(String format, String other) {
        if (!format.equals("json") && !format.equals(other)) {
            throw new InvalidField("format", "'" + format + "' is neither json nor " + other);
        }
        return format.equals("json");
    }

    /** The query's filter, once its period is known to have figures. */
    private Filter checked(FigureQuery query) {
        published.awaitLoaded();
        ReferenceData data = reference.current();
        // What seems not to exist may have been loaded an instant ago.
        if (data.period(query.period).isEmpty()
                || (query.cause != null && data.causes().positionOf(query.cause).isEmpty())) {
            data = reference.fresh();
        }
        if (data.period(query.period).isEmpty()) {
            throw new Problem(
                    404,
                    "There is no period '" + query.period + "'; there are "
                            + data.periods().stream()
                                    .map(known -> known.period().id())
                                    .collect(Collectors.joining(", "))
                            + ". Add one with: vitalstream period add ID");
        }
        Filter filter = query.filter(data.causes());
        requireFigures(query.period);
        return filter;
    }

    private void requireFigures(String period) {
        published.checkFitted(period);
        Optional<Provenance> fit = published.status(period).map(PeriodStatus::getProvenance);
        if (fit.isEmpty()) {
            ReferenceData data = reference.fresh();
            if (data.areas().isEmpty() || data.populations().isEmpty()) {
                throw new Problem(
                        409,
                        "There are no figures until " + (data.areas().isEmpty() ? "an area list" : "a population")
                                + " is loaded");
            }
            throw new Unavailable("the first figures of " + period + " are being worked out");
        }
        published.awaitWhole(fit.get());
    }
}
