package io.vitalstream.monitor;

import io.vitalstream.files.export.Measure;
import io.vitalstream.platform.http.Open;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The page at the URL that {@code up} prints. */
@Open
@Path("/")
public final class IndexResource {

    @GET
    @Produces("text/plain;charset=UTF-8")
    @Operation(hidden = true)
    public String index() {
        return """
                Vitalstream monitor

                GET /api/v1/periods/{period}/{measure}?area=&level=&sex=&cause=&format=json|csv
                    periods:  rolling-5y, rolling-3y, and those added
                    measures: %s
                GET /api/v1/periods/{period}/{measure}/explain?area=&format=json|text
                GET /api/v1/periods
                GET /api/v1/status
                GET /q/openapi

                The API needs the header "Authorization: Bearer TOKEN".
                A local cluster's token is in instance.properties, in its data folder.
                """.formatted(Measure.ids());
    }
}
