package io.vitalstream.ingest;

import io.vertx.core.http.HttpServerRequest;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Throws away the rest of a body that was refused. The answer goes out at once, but many clients read it only once they
 * have sent everything, and would otherwise wait for ever.
 */
public final class UnreadBodies {

    @ServerResponseFilter
    public void discard(HttpServerRequest request) {
        if (!request.isEnded()) {
            request.handler(ignored -> {}).resume();
        }
    }
}
