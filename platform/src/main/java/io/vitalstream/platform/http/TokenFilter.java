package io.vitalstream.platform.http;

import jakarta.enterprise.inject.Instance;
import jakarta.ws.rs.core.HttpHeaders;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.SimpleResourceInfo;

/** Asks for the token on every route that is not {@link Open}. */
public final class TokenFilter {
    /** Looked up on use, since a service with no routes has no token. */
    private final Instance<Token> token;

    TokenFilter(Instance<Token> token) {
        this.token = token;
    }

    @ServerRequestFilter
    public void check(SimpleResourceInfo resource, HttpHeaders headers) {
        if (!resource.getResourceClass().isAnnotationPresent(Open.class)) {
            token.get().check(headers.getHeaderString(HttpHeaders.AUTHORIZATION));
        }
    }
}
