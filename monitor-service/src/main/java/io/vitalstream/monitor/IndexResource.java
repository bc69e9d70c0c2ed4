package io.vitalstream.monitor;

import io.vitalstream.files.export.Measure;
import io.vitalstream.platform.http.Open;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.schemas.SchemaRegister;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** What describes the product, and holds no data. */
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
                GET /api/v1/periods
                GET /api/v1/status
                GET /q/openapi

                The API needs the header "Authorization: Bearer TOKEN".
                A local cluster's token is in instance.properties, in its data folder.
                """.formatted(Measure.ids());
    }

    @GET
    @Path("/api/v1/schemas/{fingerprint}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The Avro schema of a message, by the hexadecimal of its third to tenth bytes")
    public String schema(@PathParam("fingerprint") String fingerprint) {
        return SchemaRegister.all().entrySet().stream()
                .filter(schema -> SchemaRegister.hex(schema.getKey()).equalsIgnoreCase(fingerprint))
                .map(schema -> schema.getValue().toString())
                .findFirst()
                .orElseThrow(() -> new Problem(404, "No schema has the fingerprint '" + fingerprint + "'"));
    }
}
