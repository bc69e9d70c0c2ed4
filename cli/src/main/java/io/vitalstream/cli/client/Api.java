package io.vitalstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vitalstream.cli.Console;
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
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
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

        private final long seconds;

        Away(String message, @Nullable Throwable cause, long seconds) {
            super(message, cause);
            this.seconds = seconds;
        }

        Duration retryAfter() {
            return Duration.ofSeconds(seconds);
        }
    }

    private static final long PAUSE_SECONDS = 2;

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

    /**
     * Sends a request, and gives up on a service that has frozen.
     *
     * @param sent the bytes of the body that have gone so far
     */
    HttpResponse<InputStream> exchange(HttpRequest.Builder request, LongSupplier sent, Duration longestSilence)
            throws IOException, InterruptedException {
        CompletableFuture<HttpResponse<InputStream>> answer =
                HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        try {
            long before = -1;
            while (sent.getAsLong() != before) {
                try {
                    before = sent.getAsLong();
                    return answer.get(longestSilence.toMillis(), TimeUnit.MILLISECONDS);
                } catch (TimeoutException silent) {
                    Console.say("  still waiting for " + base);
                }
            }
            answer.cancel(true);
            throw new Away("no answer from " + base + " in " + longestSilence.toSeconds() + " s", null, PAUSE_SECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new Away(
                    "no answer from " + base + ": "
                            + (cause instanceof ConnectException ? "cannot connect" : Failure.describe(cause)),
                    e,
                    PAUSE_SECONDS);
        }
    }

    /** The body of a successful answer, to a request that takes no time in itself. */
    InputStream stream(HttpRequest.Builder request) throws IOException, InterruptedException {
        return body(request, Duration.ofSeconds(90));
    }

    JsonNode json(HttpRequest.Builder request) throws IOException, InterruptedException {
        try (InputStream body = stream(request)) {
            return JSON.readTree(body);
        }
    }

    /** For a request that the service may work on for minutes. */
    JsonNode slowJson(HttpRequest.Builder request) throws IOException, InterruptedException {
        try (InputStream body = body(request, Duration.ofMinutes(30))) {
            return JSON.readTree(body);
        }
    }

    private InputStream body(HttpRequest.Builder request, Duration patience) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = exchange(request, () -> 0, patience);
        if (response.statusCode() != 200) {
            throw refusal(response, parse(response.body()));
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
    Away refusal(HttpResponse<?> response, JsonNode problem) {
        int status = response.statusCode();
        String detail = problem.path("detail")
                .asText(base + " gave an answer that is not Vitalstream's, with status " + status);
        if (status == 502 || status == 503 || status == 504) {
            return new Away(
                    detail,
                    null,
                    response.headers()
                            .firstValue("Retry-After")
                            .filter(text -> text.matches("[1-9][0-9]{0,5}"))
                            .map(Long::valueOf)
                            .orElse(PAUSE_SECONDS));
        }
        throw problem.has("field")
                ? Failure.usage(problem.path("field").asText() + ": " + detail)
                : new Failure(detail);
    }
}
