package io.vitalstream.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.vitalstream.access.TokenFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider on loopback. Whoever asks to log in is let in at once, as a viewer. */
final class LocalIssuer implements AutoCloseable {

    static final String AUDIENCE = "vitalstream-api";
    static final String CLIENT = "dashboard";
    static final String SECRET = "the-secret-of-the-test-client-0123456789";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RsaJsonWebKey key = newKey();

    /** The query of each login that has begun, by its code. */
    private final Map<String, Map<String, String>> logins = new ConcurrentHashMap<>();

    LocalIssuer() throws IOException {
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        200,
                        JSON.writeValueAsString(Map.of(
                                "issuer",
                                url(),
                                "authorization_endpoint",
                                url() + "/authorize",
                                "token_endpoint",
                                url() + "/token",
                                "jwks_uri",
                                url() + "/keys"))));
        server.createContext("/keys", exchange -> answer(exchange, 200, new JsonWebKeySet(key).toJson()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::redeem);
        server.start();
    }

    /** Every key has the same id, so that only its signature tells a forged token. */
    static RsaJsonWebKey newKey() {
        try {
            RsaJsonWebKey made = RsaJwkGenerator.generateJwk(2048);
            made.setKeyId("one");
            return made;
        } catch (JoseException e) {
            throw new AssertionError(e);
        }
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** A sound access token, but for the claims that are given. An empty text removes a claim. */
    String token(Map<String, Object> claims) throws IOException {
        return token(claims, key);
    }

    String token(Map<String, Object> claims, RsaJsonWebKey signer) throws IOException {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all = new HashMap<>(Map.of(
                "iss",
                url(),
                "aud",
                AUDIENCE,
                "sub",
                "test-user",
                "iat",
                now - 600,
                "exp",
                now + 3600,
                "roles",
                List.of("viewer")));
        all.putAll(claims);
        all.values().removeIf(""::equals);
        JsonWebSignature signed = new JsonWebSignature();
        signed.setPayload(JSON.writeValueAsString(all));
        signed.setKey(signer.getPrivateKey());
        signed.setKeyIdHeaderValue(signer.getKeyId());
        signed.setAlgorithmHeaderValue("RS256");
        try {
            return signed.getCompactSerialization();
        } catch (JoseException e) {
            throw new AssertionError(e);
        }
    }

    private void authorize(HttpExchange exchange) throws IOException {
        Map<String, String> query = form(exchange.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        logins.put(code, query);
        exchange.getResponseHeaders()
                .set("Location", query.get("redirect_uri") + "?code=" + code + "&state=" + query.get("state"));
        answer(exchange, 302, "{}");
    }

    private void redeem(HttpExchange exchange) throws IOException {
        Map<String, String> form = form(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Map<String, String> login = logins.remove(form.getOrDefault("code", ""));
        String basic = "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(TokenFile.digestOf(form.getOrDefault("code_verifier", ""))));
        if (login == null
                || !basic.equals(exchange.getRequestHeaders().getFirst("Authorization"))
                || !challenge.equals(login.get("code_challenge"))) {
            answer(exchange, 400, "{\"error\":\"invalid_grant\"}");
            return;
        }
        answer(
                exchange,
                200,
                JSON.writeValueAsString(Map.of(
                        "token_type", "Bearer",
                        "access_token", token(Map.of()),
                        "id_token",
                                token(Map.of(
                                        "aud",
                                        CLIENT,
                                        "nonce",
                                        login.get("nonce"),
                                        "roles",
                                        List.of("viewer", "steward"))))));
    }

    private static Map<String, String> form(String encoded) {
        return Arrays.stream(encoded.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private static void answer(HttpExchange exchange, int status, String json) throws IOException {
        try (exchange) {
            byte[] body = json.getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
