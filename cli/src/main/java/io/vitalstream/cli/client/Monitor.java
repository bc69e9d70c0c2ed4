package io.vitalstream.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import io.vitalstream.cli.Progress;
import io.vitalstream.demography.period.Period;
import io.vitalstream.files.export.Measure;
import io.vitalstream.schemas.ReleaseName;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The monitor, as the command uses it. */
public final class Monitor {
    /** Long enough for a monitor that died to be started again. */
    private static final Duration LONGEST_ABSENCE = Duration.ofSeconds(90);

    private final Api api;

    public Monitor(Api api) {
        this.api = api;
    }

    public JsonNode status() throws IOException, InterruptedException {
        return api.json(api.request("status", Map.of()));
    }

    public JsonNode periods() throws IOException, InterruptedException {
        return api.json(api.request("periods", Map.of()));
    }

    /** The path is under the API's root. */
    public InputStream get(String path, Map<String, String> query) throws IOException, InterruptedException {
        return api.stream(api.request(path, query));
    }

    public JsonNode json(String path, Map<String, String> query) throws IOException, InterruptedException {
        return api.json(api.request(path, query));
    }

    public List<JsonNode> rows(Period period, Measure measure, Map<String, String> filters)
            throws IOException, InterruptedException {
        return json("periods/" + period.id() + "/" + measure.id(), filters)
                .path("rows")
                .valueStream()
                .toList();
    }

    /** The name goes into a URL, so it must be one that a release can have. */
    public static String pathOfRelease(String name) {
        return "releases/" + ReleaseName.check(name);
    }

    public JsonNode release(String name) throws IOException, InterruptedException {
        return json(pathOfRelease(name), Map.of());
    }

    public JsonNode createRelease(String name, Period period) throws IOException, InterruptedException {
        return api.slowJson(api.request(pathOfRelease(name), Map.of("period", period.id()))
                .PUT(HttpRequest.BodyPublishers.noBody()));
    }

    /** Returns once all that was accepted before this call shows, exactly, everywhere. */
    public void await(Duration timeout) throws IOException, InterruptedException {
        long start = System.nanoTime();
        long answeredAt = start;
        Progress progress = new Progress();
        Map<String, String> ticket = Map.of();
        while (true) {
            String state;
            try {
                JsonNode step = api.json(api.request("wait", ticket).POST(HttpRequest.BodyPublishers.noBody()));
                if (step.path("done").asBoolean()) {
                    return;
                }
                answeredAt = System.nanoTime();
                ticket = Map.of("ticket", step.path("ticket").asText());
                state = describe(step);
            } catch (Api.Away away) {
                if (System.nanoTime() - answeredAt > LONGEST_ABSENCE.toNanos()) {
                    throw away;
                }
                state = Failure.describe(away);
            }
            if (System.nanoTime() - start > timeout.toNanos()) {
                throw new Failure(
                        "gave up after " + timeout.toSeconds() + " s (" + state + "); see: vitalstream status");
            }
            progress.update(state);
            Thread.sleep(200);
        }
    }

    private static String describe(JsonNode step) {
        String remaining = Console.number(step.path("remaining").asLong());
        return switch (step.path("stage").asText()) {
            case "counting" -> "counting: " + remaining + " registrations to go";
            case "estimating" ->
                "estimating: " + remaining + (remaining.equals("1") ? " period" : " periods") + " to go";
            default -> "making the life tables";
        };
    }
}
