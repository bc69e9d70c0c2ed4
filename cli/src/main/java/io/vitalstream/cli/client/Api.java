package io.vitalstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vitalstream.cli.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One service's HTTP API. */
public final class Api {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    /** The service is down or busy, and may come back. */
    public static final class Away extends IOException {
        private static final long serialVersionUID = 1L;

        Away(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private final String base;
    private final String token;

    public Api(URI base, String token) {
        this.base = base.toString().replaceFirst("/+$", "");
        this.token = token;
    }

    HttpRequest.Builder request(String path, Map<String, String> query) {
        String parameters = query.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + URLEncoder.encode(entry.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return HttpRequest.newBuilder(URI.create(base + "/api/v1/" + path + (query.isEmpty() ? "" : "?" + parameters)))
                .header("Authorization", "Bearer " + token);
    }

    HttpResponse<InputStream> exchange(HttpRequest.Builder request) throws IOException, InterruptedException {
        try {
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        } catch (IOException e) {
            throw new Away(
                    "no answer from " + base + ": "
                            + (e instanceof ConnectException ? "cannot connect" : Failure.describe(e)),
                    e);
        }
    }

    /** The body of a successful answer, to a request that takes no time in itself. */
    InputStream stream(HttpRequest.Builder request) throws IOException, InterruptedException {
        return body(request.timeout(Duration.ofSeconds(90)));
    }

    JsonNode json(HttpRequest.Builder request) throws IOException, InterruptedException {
        try (InputStream body = stream(request)) {
            return JSON.readTree(body);
        }
    }

    /** For a request that the service may work on for minutes. */
    JsonNode slowJson(HttpRequest.Builder request) throws IOException, InterruptedException {
        try (InputStream body = body(request.timeout(Duration.ofMinutes(30)))) {
            return JSON.readTree(body);
        }
    }

    private InputStream body(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = exchange(request);
        if (response.statusCode() != 200) {
            throw refusal(response.statusCode(), parse(response.body()));
        }
        return response.body();
    }

    /** An error that a proxy wrote need not be JSON, and reads as an empty object. */
    static JsonNode parse(InputStream body) throws IOException {
        try (body) {
            return JSON.readTree(body);
        } catch (JsonProcessingException notJson) {
            return JSON.createObjectNode();
        }
    }

    /** Returns the fault if trying again could help, and throws it otherwise. */
    Away refusal(int status, JsonNode problem) {
        String detail = problem.path("detail")
                .asText(base + " gave an answer that is not Vitalstream's, with status " + status);
        if (status == 502 || status == 503 || status == 504) {
            return new Away(detail, null);
        }
        throw problem.has("field")
                ? Failure.usage(problem.path("field").asText() + ": " + detail)
                : new Failure(detail);
    }
}
