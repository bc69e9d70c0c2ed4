package io.vitalstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.Console;
import io.vitalstream.cli.Failure;
import io.vitalstream.cli.Progress;
import io.vitalstream.demography.period.Period;
import io.vitalstream.files.export.Measure;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.LinkedHashMap;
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

    public InputStream csv(Period period, Measure measure, Map<String, String> filters)
            throws IOException, InterruptedException {
        Map<String, String> query = new LinkedHashMap<>(filters);
        query.put("format", "csv");
        return api.stream(figures(period, measure, query));
    }

    public List<JsonNode> rows(Period period, Measure measure, Map<String, String> filters)
            throws IOException, InterruptedException {
        return api.json(figures(period, measure, filters))
                .path("rows")
                .valueStream()
                .toList();
    }

    public String explanation(Period period, Measure measure, Map<String, String> filters)
            throws IOException, InterruptedException {
        Map<String, String> query = new LinkedHashMap<>(filters);
        query.put("format", "text");
        try (InputStream text =
                api.stream(api.request("periods/" + period.id() + "/" + measure.id() + "/explain", query))) {
            return new String(text.readAllBytes(), UTF_8);
        }
    }

    private HttpRequest.Builder figures(Period period, Measure measure, Map<String, String> query) {
        return api.request("periods/" + period.id() + "/" + measure.id(), query);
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
