package io.vitalstream.monitor.published;

import io.vitalstream.access.Open;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.schemas.SchemaRegister;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/schemas/{fingerprint}")
public final class SchemasResource {

    @GET
    @Open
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
