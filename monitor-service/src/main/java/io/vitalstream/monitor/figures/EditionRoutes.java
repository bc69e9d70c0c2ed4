package io.vitalstream.monitor.figures;

import static io.vitalstream.access.AccessRole.ANALYST;
import static io.vitalstream.access.AccessRole.STEWARD;
import static io.vitalstream.access.AccessRole.VIEWER;

import io.quarkus.vertx.http.Compressed;
import io.vitalstream.access.Allowed;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.Language;
import io.vitalstream.files.explain.Explainer;
import io.vitalstream.files.explain.Explanation;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Listed;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.reference.Outlines;
import io.vitalstream.files.report.Report;
import io.vitalstream.monitor.published.Edition;
import io.vitalstream.monitor.published.Masks;
import io.vitalstream.monitor.published.Stored;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.Unavailable;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** The routes that a live period and a release both have. */
public abstract class EditionRoutes {

    /** A workbook is gathered in memory. */
    private static final Semaphore WORKBOOKS = new Semaphore(2);

    /** Kept for as long as a period or an open release holds the boundaries. */
    private static final Map<ReferenceLoad.Boundaries, byte[]> OUTLINES =
            Collections.synchronizedMap(new WeakHashMap<>());

    /**
     * Rows of a measure, as OpenAPI describes them.
     *
     * @param next the path and query of the next page; null on the last
     */
    public record Figures(
            String period,
            @Nullable String release,
            String measure,
            @Nullable String next,
            List<Map<String, Object>> rows) {}

    /** Every area that has rows. A code is unique only within its level. */
    public record Areas(List<AreaRow> areas) {}

    /** The prefecture is null for the nation. */
    public record AreaRow(
            String level,
            String area,
            String name,
            @Nullable String prefecture,
            @Nullable String prefectureName) {}

    /** The words for the ids in rows. */
    public record Vocabulary(
            Map<String, String> flags, Map<String, String> rates, Map<String, String> levels, List<Cause> causes) {}

    /** A cause group. */
    public record Cause(String id, String name) {}

    /** With {@code fresh}, a reference load of an instant ago must show. */
    protected abstract Edition edition(boolean fresh);

    protected abstract Masks masks();

    private Edition editionFor(FigureQuery query) {
        Edition edition = edition(false);
        return query.fits(edition.reference().causes()) ? edition : edition(true);
    }

    @GET
    @Path("/{measure}")
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(
            summary = "The figures of one measure",
            description =
                    "A row's columns depend on the measure; read them by name. A withheld value is null, and flags says why.")
    @APIResponse(
            responseCode = "200",
            description = "The rows, with an ETag, and a Link to the next page if there is one",
            content = {
                @Content(mediaType = "application/json", schema = @Schema(implementation = Figures.class)),
                @Content(mediaType = "text/csv"),
                @Content(mediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet")
            })
    @APIResponse(responseCode = "304", description = "The rows are still those of the ETag in If-None-Match")
    public Response figures(@BeanParam FigureQuery query, @BeanParam Presentation shown, Request request, UriInfo uri) {
        Answer answer = new Answer(request, uri);
        Form form = shown.form();
        Measure measure = query.measure();
        Mask mask = query.mask(masks());
        Edition edition = editionFor(query);
        Filter filter = query.filter(edition.reference().causes());
        String name = measure.id() + "-" + edition.name() + (mask.equals(Mask.NONE) ? "" : "-masked");
        if (form == Form.XLSX) {
            return answer.tagged(
                    List.of(edition.shelf().version(), edition.reference().edition(), mask),
                    () -> form.answer(workbook(edition, measure, filter, mask, shown.language()), name));
        }
        List<String> columns = shown.columns(measure);
        NavigableMap<String, Stored> messages = edition.shelf().select(measure.topic(), filter::takesKey);
        return answer.tagged(
                List.of(messages.values().stream().mapToLong(Stored::hash).sum(), mask, columns), () -> {
                    Page page = Page.of(
                            messages,
                            message -> measure.rows(message.message(), mask).filter(filter::takesRow),
                            shown.limit,
                            shown.page);
                    Optional<String> next = page.next().map(answer::linkTo);
                    Map<String, @Nullable Object> head = new LinkedHashMap<>();
                    head.put("period", edition.fit().getPeriod());
                    head.put("release", edition.release().orElse(null));
                    head.put("measure", measure.id());
                    head.put("next", next.orElse(null));
                    Response.ResponseBuilder response = form.answer(form.rows(head, columns, page.rows()), name);
                    next.ifPresent(link -> response.header(HttpHeaders.LINK, "<" + link + ">; rel=\"next\""));
                    return response;
                });
    }

    private static byte[] workbook(Edition edition, Measure measure, Filter filter, Mask mask, Language language) {
        if (!WORKBOOKS.tryAcquire()) {
            throw new Unavailable("two other workbooks are being made");
        }
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new Report(edition.shelf().copy(), edition.reference(), measure, filter, mask, language, edition.release())
                    .write(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            WORKBOOKS.release();
        }
    }

    @GET
    @Path("/{measure}/explain")
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "The worked calculation of an area's figure, from counts through prior to posterior")
    public Response explain(
            @BeanParam FigureQuery query,
            @QueryParam("format") @DefaultValue("json") @Parameter(description = "json or text") String format,
            @QueryParam("lang") @DefaultValue("en") @Parameter(description = "en or ja") String lang) {
        Form form = Form.of(format, Form.JSON, Form.TEXT);
        Edition edition = editionFor(query);
        Filter filter = query.filter(edition.reference().causes());
        List<Explanation> explanations =
                new Explainer(edition.shelf(), query.mask(masks()), Language.of(lang)).explain(query.measure(), filter);
        if (explanations.isEmpty()) {
            throw new Problem(
                    404,
                    edition.name() + " has no such figure for area '"
                            + filter.get("area").orElse("") + "'");
        }
        return form.answer(form == Form.JSON ? explanations : Explanation.toText(explanations), "")
                .build();
    }

    @GET
    @Path("/areas")
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "The areas that have figures, in the order of the ministry's tables")
    @APIResponse(
            responseCode = "200",
            description = "The areas",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = Areas.class)))
    public Response areas(Request request, UriInfo uri) {
        Answer answer = new Answer(request, uri);
        Edition edition = edition(false);
        Areas areas = new Areas(Listed.all(edition.shelf(), edition.reference().areas()).stream()
                .map(area -> new AreaRow(
                        Labels.of(area.level()), area.area(), area.name(), area.prefecture(), area.prefectureName()))
                .toList());
        return answer.tagged(List.of(areas.hashCode()), () -> Form.JSON.answer(areas, ""));
    }

    @GET
    @Path("/boundaries")
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "The loaded boundaries")
    @APIResponse(
            responseCode = "200",
            description = "A feature collection; each feature has the property code",
            content = @Content(mediaType = "application/geo+json"))
    @APIResponse(responseCode = "204", description = "None are loaded")
    public Response boundaries(Request request, UriInfo uri) {
        return ofBoundaries(new Answer(request, uri), loaded -> Response.ok(loaded.geoJson(), "application/geo+json"));
    }

    @GET
    @Path("/outlines")
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "The loaded boundaries, packed for drawing")
    @APIResponse(
            responseCode = "200",
            description =
                    "steps_per_degree, and features that each have a code and polygons. A polygon is a list of rings."
                            + " A ring lists the steps east and north from each point to the next, beginning at 0, 0.",
            content = @Content(mediaType = "application/json"))
    @APIResponse(responseCode = "204", description = "None are loaded")
    public Response outlines(Request request, UriInfo uri) {
        return ofBoundaries(
                new Answer(request, uri),
                loaded -> Response.ok(OUTLINES.computeIfAbsent(loaded, Outlines::of), "application/json"));
    }

    private Response ofBoundaries(Answer answer, Function<ReferenceLoad.Boundaries, Response.ResponseBuilder> body) {
        return edition(false)
                .reference()
                .boundaries()
                .map(loaded -> answer.tagged(
                        List.of(loaded.geoJson().length(), loaded.geoJson().hashCode()), () -> body.apply(loaded)))
                .orElseGet(() -> Response.noContent().build());
    }

    @GET
    @Path("/vocabulary")
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "Plain words for the flags, rates, levels and cause groups")
    public Vocabulary vocabulary(
            @QueryParam("lang") @DefaultValue("en") @Parameter(description = "en or ja") String lang) {
        Language language = Language.of(lang);
        return new Vocabulary(
                language.all("flag"),
                language.all("rate"),
                language.all("level"),
                edition(false).reference().causes().list().stream()
                        .map(cause -> new Cause(cause.id(), language.nameOf(cause)))
                        .toList());
    }
}
