package io.vitalstream.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;

/** How a service knows its callers. It needs at least one of the three ways. */
@ConfigMapping(prefix = "vitalstream")
public interface AccessSettings {

    /** One token that has every role. */
    Optional<String> token();

    /** A {@link TokenFile}. */
    Optional<Path> tokensFile();

    Oidc oidc();

    /** An OpenID Connect provider. */
    interface Oidc {

        /** The URL that its discovery document is under. */
        Optional<String> issuer();

        /** What an access token's aud claim must hold. */
        Optional<String> audience();

        /** The claim that lists the roles, as a path such as realm_access/roles. */
        @WithDefault("roles")
        String rolesClaim();

        /** With these two, the dashboard has a login. */
        Optional<String> clientId();

        Optional<String> clientSecret();
    }
}
