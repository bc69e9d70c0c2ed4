package io.vitalstream.access;

import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.OidcTenantConfigBuilder;
import io.quarkus.oidc.TenantConfigResolver;
import io.quarkus.oidc.runtime.OidcTenantConfig.ApplicationType;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.Optional;

/**
 * Tells Quarkus how to check a request with the OIDC provider. A bearer token and a browser's session are two tenants,
 * because an access token is for the API's audience, and an ID token for the client's.
 */
@Startup
@Singleton
public final class Issuers implements TenantConfigResolver {

    private final Optional<OidcTenantConfig> bearer;
    private final Optional<OidcTenantConfig> browser;

    Issuers(AccessSettings access) {
        AccessSettings.Oidc settings = access.oidc();
        if (settings.issuer().isPresent() != settings.audience().isPresent()) {
            throw new IllegalStateException("Set both VITALSTREAM_OIDC_ISSUER and VITALSTREAM_OIDC_AUDIENCE:"
                    + " with no audience, a token for any other application would be let in");
        }
        if (settings.clientId().isPresent() != settings.clientSecret().isPresent()) {
            throw new IllegalStateException(
                    "Set both VITALSTREAM_OIDC_CLIENT_ID and VITALSTREAM_OIDC_CLIENT_SECRET, or neither");
        }
        bearer = settings.issuer()
                .map(issuer -> tenant("bearer", issuer, settings)
                        .applicationType(ApplicationType.SERVICE)
                        .token()
                        .audience(settings.audience().orElseThrow())
                        .allowOpaqueTokenIntrospection(false)
                        .allowJwtIntrospection(false)
                        .end()
                        .build());
        browser = settings.issuer()
                .filter(issuer -> settings.clientId().isPresent())
                .map(issuer -> tenant("browser", issuer, settings)
                        .applicationType(ApplicationType.WEB_APP)
                        .clientId(settings.clientId().orElseThrow())
                        .credentials(settings.clientSecret().orElseThrow())
                        .token()
                        .refreshExpired(true)
                        .allowJwtIntrospection(false)
                        .end()
                        .authentication()
                        .pkceRequired(true)
                        .nonceRequired(true)
                        .sessionAgeExtension(Duration.ofHours(8))
                        .end()
                        .build());
    }

    private static OidcTenantConfigBuilder tenant(String id, String issuer, AccessSettings.Oidc settings) {
        return OidcTenantConfig.authServerUrl(issuer)
                .tenantId(id)
                .roles()
                .roleClaimPath(settings.rolesClaim())
                .end();
    }

    boolean takesTokens() {
        return bearer.isPresent();
    }

    public boolean hasLogin() {
        return browser.isPresent();
    }

    @Override
    public Uni<OidcTenantConfig> resolve(RoutingContext request, OidcRequestContext<OidcTenantConfig> context) {
        return Uni.createFrom()
                .optional(request.request().getHeader(HttpHeaders.AUTHORIZATION) == null ? browser : bearer);
    }
}
