package io.vitalstream.access;

import io.quarkus.security.AuthenticationException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vitalstream.demography.Labels;
import io.vitalstream.platform.http.Problem;
import io.vitalstream.platform.kafka.Unavailable;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Finds who sent each request, and refuses it unless they have a role that its route allows. */
public final class Gate {

    private static final String SCHEME = "Bearer ";

    /** Three parts. Anything else is no token of the issuer's, and is not worth asking it about. */
    private static final Pattern JWT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]+");

    private final StaticTokens tokens;
    private final Issuers issuers;
    private final CurrentIdentityAssociation identity;
    private final CurrentCaller current;

    Gate(StaticTokens tokens, Issuers issuers, CurrentIdentityAssociation identity, CurrentCaller current) {
        this.tokens = tokens;
        this.issuers = issuers;
        this.identity = identity;
        this.current = current;
    }

    @ServerRequestFilter
    public Uni<Void> check(ResourceInfo resource, ContainerRequestContext request) {
        return callerOf(request)
                .invoke(caller -> {
                    current.set(caller);
                    if (!resource.getResourceMethod().isAnnotationPresent(Open.class)) {
                        Allowed allowed = resource.getResourceMethod().getAnnotation(Allowed.class);
                        admit(caller, allowed == null ? List.of() : List.of(allowed.value()), request);
                    }
                })
                .replaceWithVoid();
    }

    private static void admit(Caller caller, List<AccessRole> allowed, ContainerRequestContext request) {
        if (!caller.isKnown()) {
            throw new Problem(401, "Send a token in the header " + HttpHeaders.AUTHORIZATION + ": Bearer TOKEN");
        }
        if (allowed.equals(List.of(AccessRole.STEWARD))) {
            Audit.begin(caller, request);
        }
        if (Collections.disjoint(allowed, caller.roles())) {
            throw new Problem(
                    403,
                    "This needs the role " + allowed.stream().map(Labels::of).collect(Collectors.joining(" or "))
                            + ", and the token has "
                            + (caller.roles().isEmpty() ? "none" : String.join(", ", caller.roleNames())));
        }
    }

    private Uni<Caller> callerOf(ContainerRequestContext request) {
        String header = request.getHeaderString(HttpHeaders.AUTHORIZATION);
        if (header == null) {
            // Another site can make a browser send its cookie, so the cookie is good for reading only.
            return issuers.hasLogin()
                            && request.getMethod().equals("GET")
                            && !request.getCookies().isEmpty()
                    ? fromIssuer()
                            .onFailure(AuthenticationException.class::isInstance)
                            .recoverWithItem(Caller.NOBODY)
                    : Uni.createFrom().item(Caller.NOBODY);
        }
        String token = header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                ? header.substring(SCHEME.length()).strip()
                : "";
        Optional<Caller> known =
                Optional.of(token).filter(text -> !text.isEmpty()).flatMap(tokens::holderOf);
        if (known.isPresent()) {
            return Uni.createFrom().item(known.get());
        }
        if (!issuers.takesTokens() || !JWT.matcher(token).matches()) {
            return Uni.createFrom().failure(new Problem(401, "The token is not one that this service knows"));
        }
        return fromIssuer()
                .onFailure(AuthenticationException.class::isInstance)
                .transform(
                        refused -> new Problem(
                                401,
                                "The token has expired, or is not signed by this service's issuer for this service's audience"));
    }

    private Uni<Caller> fromIssuer() {
        return identity.getDeferredIdentity()
                .map(Gate::callerOf)
                .onFailure(failure -> !(failure instanceof AuthenticationException))
                .transform(failure -> new Unavailable("the OIDC issuer cannot be asked", failure));
    }

    private static Caller callerOf(SecurityIdentity identity) {
        if (identity.isAnonymous()) {
            return Caller.NOBODY;
        }
        return new Caller(
                "oidc:" + Objects.toString(identity.getPrincipal().getName(), "unnamed"),
                Arrays.stream(AccessRole.values())
                        .filter(role -> identity.hasRole(Labels.of(role)))
                        .collect(Collectors.toSet()));
    }
}
