package io.vitalstream.monitor.figures;

import static io.vitalstream.access.AccessRole.ANALYST;
import static io.vitalstream.access.AccessRole.STEWARD;
import static io.vitalstream.access.AccessRole.VIEWER;

import io.quarkus.vertx.http.Compressed;
import io.vitalstream.access.Allowed;
import io.vitalstream.files.export.Warning;
import io.vitalstream.monitor.published.Edition;
import io.vitalstream.monitor.published.LivePeriods;
import io.vitalstream.monitor.published.Masks;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A period's figures as they are now. */
@Path("/api/v1/periods/{period}")
@RequestScoped
public class PeriodResource extends EditionRoutes {

    @PathParam("period")
    String period = "";

    private final LivePeriods periods;
    private final Masks masks;
    private final Warnings warnings;

    PeriodResource(LivePeriods periods, Masks masks, Warnings warnings) {
        this.warnings = warnings;
        this.masks = masks;
        this.periods = periods;
    }

    @Override
    protected Masks masks() {
        return masks;
    }

    @Override
    protected Edition edition(boolean fresh) {
        return periods.open(period, fresh);
    }

    @GET
    @Path("/alerts")
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "The alerts that stand for the period's weeks and for its SMRs, newest first")
    public Response alerts(@BeanParam WarningQuery query, Request request, UriInfo uri) {
        return warnings.answer(Warning.ALERTS, Optional.of(period), query, new Answer(request, uri));
    }

    @GET
    @Path("/weeks")
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "Each week's births and deaths, with nowcasts and expected deaths")
    public Response weeks(@BeanParam WarningQuery query, Request request, UriInfo uri) {
        return warnings.answer(Warning.WEEKS, Optional.of(period), query, new Answer(request, uri));
    }

    @GET
    @Path("/months")
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "The recent months, with how complete they are and nowcasts")
    public Response months(@BeanParam WarningQuery query, Request request, UriInfo uri) {
        return warnings.answer(Warning.MONTHS, Optional.of(period), query, new Answer(request, uri));
    }

    @GET
    @Path("/shortfall")
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "How far each rolling TFR is too low because of births that are yet to be notified")
    public Response shortfall(@BeanParam WarningQuery query, Request request, UriInfo uri) {
        return warnings.answer(Warning.SHORTFALL, Optional.of(period), query, new Answer(request, uri));
    }
}
