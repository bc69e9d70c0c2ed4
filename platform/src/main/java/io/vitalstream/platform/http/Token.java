package io.vitalstream.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.platform.Settings;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** The bearer token that a service's API asks for. A service that uses it does not start without one. */
@Singleton
public final class Token {
    private static final int SHORTEST = 16;
    private static final String SCHEME = "Bearer ";

    private final byte[] expected;

    Token(Settings settings) {
        expected = settings.token()
                .filter(token -> token.length() >= SHORTEST)
                .orElseThrow(() -> new IllegalStateException(
                        "Set VITALSTREAM_TOKEN to a secret of at least " + SHORTEST + " characters"))
                .getBytes(UTF_8);
    }

    void check(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            throw new Problem(401, "Send the token in the header " + HttpHeaders.AUTHORIZATION + ": Bearer TOKEN");
        }
        if (!MessageDigest.isEqual(
                expected, authorization.substring(SCHEME.length()).strip().getBytes(UTF_8))) {
            throw new Problem(401, "The token is not this service's");
        }
    }
}
