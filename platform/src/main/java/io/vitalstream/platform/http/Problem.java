package io.vitalstream.platform.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.Map;

/** An error answer, sent as RFC 9457 problem details. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final transient Map<String, Object> extensions;

    public Problem(int status, String detail) {
        this(status, detail, Map.of());
    }

    /** With further members beside the standard ones. */
    public Problem(int status, String detail, Map<String, Object> extensions) {
        super(detail, null, false, false);
        this.status = status;
        this.extensions = extensions;
    }

    Response toResponse() {
        Response.Status known = Response.Status.fromStatusCode(status);
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("type", "about:blank");
        body.put("title", known == null ? "Error" : known.getReasonPhrase());
        body.put("status", status);
        body.put("detail", String.valueOf(getMessage()));
        body.putAll(extensions);
        Response.ResponseBuilder response =
                Response.status(status).type("application/problem+json").entity(body);
        if (known == Response.Status.UNAUTHORIZED) {
            response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        } else if (known == Response.Status.SERVICE_UNAVAILABLE) {
            response.header(HttpHeaders.RETRY_AFTER, 5);
        }
        return response.build();
    }
}
