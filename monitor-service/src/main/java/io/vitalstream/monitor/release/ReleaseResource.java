package io.vitalstream.monitor.release;

import static io.vitalstream.access.AccessRole.ANALYST;
import static io.vitalstream.access.AccessRole.STEWARD;
import static io.vitalstream.access.AccessRole.VIEWER;

import io.quarkus.vertx.http.Compressed;
import io.vitalstream.access.Allowed;
import io.vitalstream.access.CurrentCaller;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.export.Differences;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.reference.ReferenceCsv;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.monitor.figures.EditionRoutes;
import io.vitalstream.monitor.figures.FigureQuery;
import io.vitalstream.monitor.figures.Form;
import io.vitalstream.monitor.published.Edition;
import io.vitalstream.monitor.published.LivePeriods;
import io.vitalstream.monitor.published.Masks;
import io.vitalstream.platform.http.Problem;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** One release: its making, its figures, and what has changed since. */
@Path("/api/v1/releases/{release}")
@RequestScoped
public class ReleaseResource extends EditionRoutes {

    @PathParam("release")
    String name = "";

    private final Releases releases;
    private final LivePeriods periods;
    private final Masks masks;
    private final Freezer freezer;
    private final CurrentCaller caller;

    ReleaseResource(Releases releases, LivePeriods periods, Freezer freezer, CurrentCaller caller, Masks masks) {
        this.masks = masks;
        this.releases = releases;
        this.periods = periods;
        this.freezer = freezer;
        this.caller = caller;
    }

    @Override
    protected Masks masks() {
        return masks;
    }

    @Override
    protected Edition edition(boolean fresh) {
        return releases.open(name);
    }

    @PUT
    @Allowed(STEWARD)
    @Operation(
            summary = "Freeze a period's exact figures under this name",
            description =
                    "Includes all that was accepted before the call, and answers once it is stored. A name that is taken gets 409.")
    public ReleaseSummary create(@QueryParam("period") @Parameter(required = true) @Nullable String period) {
        if (period == null) {
            throw new InvalidField("period", "name the period to freeze");
        }
        return ReleaseSummary.of(freezer.create(name, period, caller.get()), masks().of(null));
    }

    @GET
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "What a release is, and the input behind it")
    public ReleaseSummary get(@QueryParam("masked") @Nullable String masked) {
        return ReleaseSummary.of(releases.get(name), masks().of(masked));
    }

    @GET
    @Path("/reference/{kind}")
    @Compressed
    @Allowed({ANALYST, STEWARD})
    @Operation(summary = "The release's areas, area-changes, population or cause-groups, as the CSV that loads them")
    public Response reference(@PathParam("kind") String kind) {
        ReferenceData data = edition(false).reference();
        String csv = ReferenceKind.of(kind)
                .flatMap(known -> ReferenceCsv.of(known, data))
                .orElseThrow(() ->
                        new Problem(404, "Only areas, area-changes, population and cause-groups can be read back"));
        return Form.CSV.answer(csv, kind + "-" + name).build();
    }

    @GET
    @Path("/{measure}/diff")
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(
            summary = "The rows whose count or printed figure has changed since the release",
            description = "The JSON's notes name any cause besides registrations.")
    public Response diff(
            @BeanParam FigureQuery query,
            @QueryParam("against")
                    @Parameter(description = "Another release of the period. Without it, the figures as they are now.")
                    @Nullable
                    String against,
            @QueryParam("format") @DefaultValue("json") @Parameter(description = "json, csv or excel-csv")
                    String format) {
        Form form = Form.of(format, Form.JSON, Form.CSV, Form.EXCEL_CSV);
        Measure measure = query.measure();
        Edition before = edition(false);
        Comparison comparison = new Comparison(
                before, against == null ? periods.open(before.fit().getPeriod(), true) : releases.open(against));
        CauseGroups causes = before.reference()
                .causes()
                .with(comparison.after().reference().causes().list(), Set.of());
        Map<String, @Nullable Object> head = new LinkedHashMap<>();
        head.put("release", name);
        head.put("against", comparison.after().name());
        head.put("measure", measure.id());
        head.put("notes", comparison.notes());
        return form.answer(
                        form.rows(
                                head,
                                Differences.COLUMNS,
                                comparison.rows(measure, query.filter(causes), query.mask(masks()))),
                        measure.id() + "-since-" + name)
                .build();
    }
}
