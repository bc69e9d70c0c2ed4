package io.vitalstream.system;

import static io.vitalstream.system.SharedCluster.cluster;
import static io.vitalstream.system.SharedCluster.issuer;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who is let in where. */
@ExtendWith(SharedCluster.class)
class AccessIT {

    private static final String READERS = "steward analyst viewer";
    private static final List<String> ROLES = List.of("submitter", "steward", "analyst", "viewer");

    /** Every route, and who may use it. */
    private static final Map<String, String> ROUTES = """
            POST ingest /registrations = submitter
            POST ingest /reference/{kind} = steward
            GET ingest /reference/{kind} = submitter steward analyst
            PUT ingest /periods/{period} = steward
            GET ingest /dead-letters = steward
            GET ingest /dead-letters/registrations = steward
            POST ingest /dead-letters/resend = steward
            POST monitor /wait = submitter steward analyst
            GET monitor /status = READERS
            GET monitor /events = READERS
            GET monitor /periods = READERS
            GET monitor /periods/{period}/{measure} = READERS
            GET monitor /periods/{period}/{measure}/explain = READERS
            GET monitor /alerts = READERS
            GET monitor /periods/{period}/alerts = READERS
            GET monitor /periods/{period}/weeks = READERS
            GET monitor /periods/{period}/months = READERS
            GET monitor /periods/{period}/shortfall = READERS
            GET monitor /periods/{period}/areas = READERS
            GET monitor /periods/{period}/boundaries = READERS
            GET monitor /periods/{period}/outlines = READERS
            GET monitor /periods/{period}/vocabulary = READERS
            GET monitor /releases = READERS
            PUT monitor /releases/{release} = steward
            GET monitor /releases/{release} = READERS
            GET monitor /releases/{release}/{measure} = READERS
            GET monitor /releases/{release}/{measure}/explain = READERS
            GET monitor /releases/{release}/{measure}/diff = READERS
            GET monitor /releases/{release}/areas = READERS
            GET monitor /releases/{release}/boundaries = READERS
            GET monitor /releases/{release}/outlines = READERS
            GET monitor /releases/{release}/vocabulary = READERS
            GET monitor /releases/{release}/reference/{kind} = steward analyst
            GET monitor /schemas/{fingerprint} = anybody
            GET monitor /session = anybody
            GET monitor /session/login = anybody
            GET monitor /session/logout = anybody
            """.replace("READERS", READERS)
            .lines()
            .map(line -> line.split(" = ", 2))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));

    private static final Map<String, String> TOKENS = new HashMap<>();

    @BeforeAll
    static void giveOutTokens() throws Exception {
        for (String role : ROLES) {
            TOKENS.put(
                    role,
                    cluster().ok("token", "add", "test-" + role, "--role", role).strip());
        }
    }

    private static HttpRequest.Builder request(String service, String path, String token) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(cluster().property(service + ".url") + "/api/v1" + path));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    /** Asks for nothing that exists, and sends nothing sound, so that the walk changes nothing. */
    private static int status(String route, String token) throws Exception {
        String[] parts = route.split(" ", 3);
        HttpResponse<InputStream> answer =
                Cluster.open(request(parts[1], parts[2].replaceAll("\\{\\w+}", "none"), token)
                        .method(parts[0], HttpRequest.BodyPublishers.noBody()));
        answer.body().close();
        return answer.statusCode();
    }

    @Test
    void everyRouteLetsInItsRolesAndNoOthers() throws Exception {
        assertThat(Interface.routes()).containsExactlyInAnyOrderElementsOf(ROUTES.keySet());
        for (Map.Entry<String, String> route : ROUTES.entrySet()) {
            boolean open = route.getValue().equals("anybody");
            assertThat(status(route.getKey(), "") == 401)
                    .as("%s with no token", route)
                    .isEqualTo(!open);
            assertThat(status(route.getKey(), "0123456789abcdef0123"))
                    .as("%s with a wrong token", route)
                    .isEqualTo(401);
            for (String role : open ? List.<String>of() : ROLES) {
                for (String token : List.of(TOKENS.get(role), issuer().token(Map.of("roles", List.of(role))))) {
                    int status = status(route.getKey(), token);
                    assertThat(status == 403)
                            .as("%s as %s gave %d", route, role, status)
                            .isEqualTo(!route.getValue().contains(role));
                    assertThat(status)
                            .as("%s as %s", route, role)
                            .isNotEqualTo(401)
                            .isLessThan(500);
                }
            }
        }
    }

    @Test
    void faultyTokensOfTheIssuerAreRefused() throws Exception {
        String sound = issuer().token(Map.of());
        List<String> parts = List.of(sound.split("\\."));
        UnaryOperator<String> encoded =
                text -> Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
        Map<String, String> faulty = Map.of(
                "expired", issuer().token(Map.of("exp", Instant.now().getEpochSecond() - 120)),
                "with no expiry", issuer().token(Map.of("exp", "")),
                "not yet valid", issuer().token(Map.of("nbf", Instant.now().getEpochSecond() + 600)),
                "for another audience", issuer().token(Map.of("aud", "payroll")),
                "for no audience", issuer().token(Map.of("aud", "")),
                "an ID token", issuer().token(Map.of("aud", LocalIssuer.CLIENT)),
                "of another issuer", issuer().token(Map.of("iss", issuer().url() + "/other")),
                "signed with another key", issuer().token(Map.of(), LocalIssuer.newKey()),
                "with other claims",
                        issuer().token(Map.of("roles", List.of("analyst"))).replaceFirst("[^.]*$", parts.get(2)),
                "unsigned", encoded.apply("{\"alg\":\"none\",\"kid\":\"one\"}") + "." + parts.get(1) + ".x");

        assertThat(status("GET monitor /periods", sound)).isEqualTo(200);
        assertThat(status("GET monitor /periods", issuer().token(Map.of("roles", List.of("admin")))))
                .isEqualTo(403);
        for (Map.Entry<String, String> token : faulty.entrySet()) {
            for (String route : List.of("GET monitor /periods", "POST ingest /registrations")) {
                assertThat(status(route, token.getValue()))
                        .as("a token that is %s", token.getKey())
                        .isEqualTo(401);
            }
        }
    }

    @Test
    void browserLogsInAtTheIssuerAndItsCookieOnlyReads() throws Exception {
        HttpClient browser = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        HttpResponse.BodyHandler<String> text = HttpResponse.BodyHandlers.ofString();

        assertThat(browser.send(request("monitor", "/session/login", "").build(), text)
                        .uri()
                        .getPath())
                .isEqualTo("/");

        JsonNode session =
                Cluster.json(browser.send(request("monitor", "/session", "").build(), text));
        assertThat(session.path("name").asText()).isEqualTo("oidc:test-user");
        assertThat(session.path("roles").toString()).contains("steward");
        assertThat(browser.send(request("monitor", "/periods", "").build(), text)
                        .statusCode())
                .isEqualTo(200);
        assertThat(browser.send(
                                request("monitor", "/releases/forged?period=rolling-5y", "")
                                        .PUT(HttpRequest.BodyPublishers.noBody())
                                        .build(),
                                text)
                        .statusCode())
                .isEqualTo(401);

        browser.send(request("monitor", "/session/logout", "").build(), text);
        assertThat(browser.send(request("monitor", "/periods", "").build(), text)
                        .statusCode())
                .isEqualTo(401);
    }

    @Test
    void viewerGetsTheMaskedViewWhateverTheyAskFor() throws Exception {
        cluster().settle();
        for (String path : List.of(
                "/periods/rolling-5y/smr?format=csv",
                "/periods/rolling-5y/rates?format=excel-csv",
                "/periods/rolling-5y/birth-rates?format=json",
                "/periods/rolling-5y/tfr/explain?area=" + SmallCountry.TOWN,
                "/periods/rolling-5y/weeks?level=health_centre",
                "/periods?x=",
                "/status?x=")) {
            String masked = Cluster.send(request("monitor", path + "&masked=true", TOKENS.get("analyst")))
                    .body();

            assertThat(Cluster.send(request("monitor", path, TOKENS.get("analyst")))
                            .body())
                    .as(path)
                    .isNotEqualTo(masked);
            for (String role : List.of("viewer", "steward")) {
                assertThat(Cluster.send(request("monitor", path + "&masked=false", TOKENS.get(role)))
                                .body())
                        .as(path)
                        .isEqualTo(masked);
            }
        }
    }

    @Test
    void tokenThatIsTakenBackStopsWorkingAtOnce() throws Exception {
        String token =
                cluster().ok("token", "add", "for-a-moment", "--role", "viewer").strip();
        assertThat(status("GET monitor /periods", token)).isEqualTo(200);

        cluster().ok("token", "remove", "for-a-moment");

        assertThat(status("GET monitor /periods", token)).isEqualTo(401);
    }

    @Test
    void dashboardLinkCanOnlyRead() throws Exception {
        String token = cluster().ok("dashboard").strip().replaceFirst(".*#token=", "");

        assertThat(Cluster.json(Cluster.send(request("monitor", "/session", token)))
                        .path("roles"))
                .hasToString("[\"analyst\"]");
    }

    @Test
    void stewardLeavesAnAuditLineAndNoLogHoldsATokenOrARegistration() throws Exception {
        String expired = issuer().token(Map.of("exp", 1));
        String steward = issuer().token(Map.of("sub", "two\nlines", "roles", List.of("steward")));
        status("GET monitor /periods", expired);
        Cluster.send(request("ingest", "/periods/rolling-3y?access_token=" + TOKENS.get("viewer"), steward)
                .PUT(HttpRequest.BodyPublishers.noBody()));
        status("POST ingest /reference/{kind}", TOKENS.get("viewer"));
        for (String body : List.of(
                SmallCountry.event("private-good", 0, "death", "2001-02-03"),
                SmallCountry.event("private-refused", 0, "death", "2001-02-30"),
                "[{\"id\":\"private-broken\",]")) {
            cluster().post("registrations", "application/json", body);
        }
        cluster().settle();

        assertThat(cluster().log("ingest"))
                .containsPattern(
                        "\\[audit].*\"who\":\"oidc:two\\\\nlines\",\"method\":\"PUT\",\"path\":\"/api/v1/periods/rolling-3y\",\"status\":200")
                .containsPattern("\\[audit].*\"who\":\"test-viewer\".*\"status\":403");
        for (String process : Rig.SERVICES) {
            assertThat(cluster().log(process)
                            + cluster().running().out()
                            + cluster().running().err())
                    .doesNotContain(TOKENS.values())
                    .doesNotContain(
                            cluster().property("token"),
                            expired.split("\\.", -1)[1],
                            steward.split("\\.", -1)[2],
                            LocalIssuer.SECRET,
                            "private-",
                            "2001-02-");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ingest, -Dnothing=set, never runs open",
        "monitor, -Dnothing=set, never runs open",
        "monitor, -Dvitalstream.token=short, at least 16 characters",
        "ingest, -Dvitalstream.oidc.issuer=http://127.0.0.1:1, VITALSTREAM_OIDC_AUDIENCE"
    })
    void serviceWithNoSoundAccessSetUpDoesNotStart(String service, String setting, String reason) throws Exception {
        Node node = Node.service(
                service,
                service,
                Cluster.freePorts(),
                Map.of(),
                List.of(setting, "-Dkafka.bootstrap.servers=" + cluster().property("kafka.bootstrap")));
        try (node) {
            node.start();
            await().atMost(Run.PATIENCE).until(() -> !node.isAlive());
            assertThat(node.log()).contains(reason).doesNotContain("Listening on");
        }
    }
}
