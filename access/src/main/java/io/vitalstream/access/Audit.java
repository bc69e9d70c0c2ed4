package io.vitalstream.access;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Logs every request to a steward's route, under the category {@code audit}: once before it is acted on, so that a
 * crash cannot hide it, and once with its outcome. Each line is JSON, so a name cannot forge another.
 */
public final class Audit {

    private static final Logger LOG = Logger.getLogger("audit");
    private static final String ENTRY = Audit.class.getName();

    /** Only these are logged. A client may put anything in a query, its token included. */
    private static final List<String> PARAMETERS = List.of("period", "population", "letter", "all");

    static void begin(Caller caller, ContainerRequestContext request) {
        ObjectNode entry = JsonNodeFactory.instance
                .objectNode()
                .put("request", UUID.randomUUID().toString())
                .put("who", caller.name())
                .put("method", request.getMethod())
                .put("path", request.getUriInfo().getPath());
        request.getUriInfo().getQueryParameters().forEach((name, values) -> {
            if (PARAMETERS.contains(name)) {
                entry.put(name, String.join(",", values));
            }
        });
        request.setProperty(ENTRY, entry);
        LOG.info(entry);
    }

    @ServerResponseFilter
    public void end(ContainerRequestContext request, ContainerResponseContext response) {
        if (request.getProperty(ENTRY) instanceof ObjectNode entry) {
            LOG.info(entry.put("status", response.getStatus()));
        }
    }
}
