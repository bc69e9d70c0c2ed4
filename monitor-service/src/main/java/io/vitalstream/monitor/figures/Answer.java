package io.vitalstream.monitor.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.monitor.published.Stored;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.ConfigProvider;

/** Answers a request under an ETag, without doing the work if the client has that answer already. */
record Answer(Request request, UriInfo uri) {

    /**
     * The tag is weak, since the bytes differ with compression.
     *
     * @param content all that the body depends on, besides the request's path and query
     */
    Response tagged(List<Object> content, Supplier<Response.ResponseBuilder> answer) {
        String version = ConfigProvider.getConfig().getValue("quarkus.application.version", String.class);
        String all = version + uri.getPath() + new TreeMap<>(uri.getQueryParameters()) + content;
        EntityTag tag = new EntityTag(Long.toHexString(Stored.hashOf(all.getBytes(UTF_8))), true);
        return Objects.requireNonNullElseGet(request.evaluatePreconditions(tag), answer)
                .tag(tag)
                .build();
    }

    /** This request's path and query, for another page. */
    String linkTo(String page) {
        URI next = uri.getRequestUriBuilder().replaceQueryParam("page", page).build();
        return next.getRawPath() + "?" + next.getRawQuery();
    }
}
