package io.vitalstream.platform.http;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.platform.kafka.Unavailable;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Gives every failure of a route the same form. */
public final class ProblemMapper {
    private static final Logger LOG = Logger.getLogger(ProblemMapper.class);

    private static final int MOST_CAUSES = 10;

    @ServerExceptionMapper
    public Response map(Exception failure) {
        return problem(failure).toResponse();
    }

    private static Problem problem(Exception failure) {
        if (failure instanceof Problem problem) {
            return problem;
        }
        if (failure instanceof InvalidField fault) {
            return new Problem(400, String.valueOf(fault.getMessage()), Map.of("field", fault.field()));
        }
        if (failure instanceof Unavailable) {
            return new Problem(503, failure.getMessage() + "; try again");
        }
        if (failure instanceof WebApplicationException refused) {
            Response.StatusType status = refused.getResponse().getStatusInfo();
            return new Problem(
                    status.getStatusCode(), status.getReasonPhrase() + "; the routes are described at /q/openapi");
        }
        LOG.error("A request failed", withoutMessages(failure, 0));
        return new Problem(500, "The service failed; its log has the cause");
    }

    /** A message can quote what was sent, and no log may hold a token or a registration. The classes and lines are enough. */
    private static Throwable withoutMessages(Throwable failure, int depth) {
        Throwable cause = failure.getCause();
        Throwable bare = new Throwable(
                failure.getClass().getName(),
                cause == null || depth == MOST_CAUSES ? null : withoutMessages(cause, depth + 1));
        bare.setStackTrace(failure.getStackTrace());
        return bare;
    }
}
