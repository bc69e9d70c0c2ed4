package io.vitalstream.monitor;

import io.quarkus.oidc.OidcSession;
import io.quarkus.security.Authenticated;
import io.smallrye.mutiny.Uni;
import io.vitalstream.access.Caller;
import io.vitalstream.access.CurrentCaller;
import io.vitalstream.access.Issuers;
import io.vitalstream.access.Open;
import io.vitalstream.monitor.published.Masks;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Who the browser's user is, and the way in and out by an OIDC provider. */
@Path("/api/v1/session")
public final class SessionResource {

    private final CurrentCaller caller;
    private final Masks masks;
    private final Issuers issuers;
    private final OidcSession session;

    /**
     * The caller.
     *
     * @param masked true if they only ever get the masked view
     * @param threshold the masked view withholds counts under this
     * @param loginUrl null unless an OIDC client is set up
     */
    public record Session(
            boolean signedIn,
            @Nullable String name,
            List<String> roles,
            boolean masked,
            int threshold,
            @Nullable String loginUrl,
            @Nullable String logoutUrl) {}

    SessionResource(CurrentCaller caller, Masks masks, Issuers issuers, OidcSession session) {
        this.caller = caller;
        this.masks = masks;
        this.issuers = issuers;
        this.session = session;
    }

    @GET
    @Open
    @Operation(summary = "Who the token or the cookie belongs to, if anybody")
    public Session get() {
        Caller who = caller.get();
        return new Session(
                who.isKnown(),
                who.isKnown() ? who.name() : null,
                who.roleNames(),
                masks.isForced(),
                masks.threshold(),
                issuers.hasLogin() ? "/api/v1/session/login" : null,
                issuers.hasLogin() ? "/api/v1/session/logout" : null);
    }

    @GET
    @Path("/login")
    @Open
    @Authenticated
    @Operation(summary = "Sends a browser to the OIDC provider, and then to the dashboard with a session cookie")
    public Response login() {
        return home();
    }

    @GET
    @Path("/logout")
    @Open
    @Operation(summary = "Ends the browser's session here, though not at the provider")
    public Uni<Response> logout() {
        boolean hasSession = issuers.hasLogin() && caller.get().isKnown();
        return (hasSession ? session.logout() : Uni.createFrom().voidItem()).replaceWith(SessionResource::home);
    }

    private static Response home() {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, "/")
                .build();
    }
}
