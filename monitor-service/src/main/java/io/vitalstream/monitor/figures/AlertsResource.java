package io.vitalstream.monitor.figures;

import static io.vitalstream.access.AccessRole.ANALYST;
import static io.vitalstream.access.AccessRole.STEWARD;
import static io.vitalstream.access.AccessRole.VIEWER;

import io.quarkus.vertx.http.Compressed;
import io.vitalstream.access.Allowed;
import io.vitalstream.files.export.Warning;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/alerts")
public final class AlertsResource {
    private final Warnings warnings;

    AlertsResource(Warnings warnings) {
        this.warnings = warnings;
    }

    @GET
    @Compressed
    @Allowed({VIEWER, ANALYST, STEWARD})
    @Operation(summary = "Every alert that stands, of any week and period, newest first")
    public Response alerts(@BeanParam WarningQuery query, Request request, UriInfo uri) {
        return warnings.answer(Warning.ALERTS, Optional.empty(), query, new Answer(request, uri));
    }
}
