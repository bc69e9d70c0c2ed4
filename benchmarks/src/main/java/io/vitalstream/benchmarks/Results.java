package io.vitalstream.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vitalstream.cli.Console;
import io.vitalstream.cli.cluster.Role;
import io.vitalstream.demography.Labels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Each figure's measurements, and the ratios of their medians. */
final class Results {
    private final Map<String, List<Double>> measured = new LinkedHashMap<>();

    void add(String name, double value) {
        Console.say(String.format(Locale.ROOT, "%s: %.1f", name, value));
        measured.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
    }

    /** By the nearest rank; for an even number, the median is the lower of the middle two. */
    static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get(Math.max(0, (int) Math.ceil(share * values.size()) - 1));
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    /** A figure whose step was left out is null. */
    void print() {
        Console.result("figure,median,least,most,runs");
        measured.forEach((name, values) -> Console.result(String.format(
                Locale.ROOT,
                "%s,%.1f,%.1f,%.1f,%d",
                name,
                quantile(values, 0.5),
                Collections.min(values),
                Collections.max(values),
                values.size())));
        Optional<Double> flink = Arrays.stream(FlinkJob.Backend.values())
                .flatMap(backend -> median("flink_" + Labels.of(backend) + "_s").stream())
                .min(Double::compare);
        ObjectNode summary = new ObjectMapper()
                .createObjectNode()
                .put("events", median("events").orElseThrow().longValue())
                .put("aggregator_vs_flink", ratio(flink, median("aggregator_s")))
                .put("pipeline_vs_bare_read", ratio(median("bare_read_s"), median("pipeline_s")))
                .put("ingest_vs_bare_producer", ratio(median("bare_producer_s"), median("ingest_s")))
                .put("latency_p99_ms", median("latency_p99_ms").map(Math::round).orElse(null))
                .put("refit_ms", median("refit_ms").map(Math::round).orElse(null));
        ObjectNode memory = summary.putObject("peak_rss_mb");
        for (Role role : Role.SERVICES) {
            memory.put(
                    role.id(),
                    Optional.ofNullable(measured.get("rss_mb_" + role.id()))
                            .map(values -> Math.round(Collections.max(values)))
                            .orElse(null));
        }
        Console.result(summary.toString());
    }

    private Optional<Double> median(String name) {
        return Optional.ofNullable(measured.get(name)).map(values -> quantile(values, 0.5));
    }

    private static @Nullable Double ratio(Optional<Double> theirSeconds, Optional<Double> ourSeconds) {
        return theirSeconds
                .flatMap(theirs -> ourSeconds.map(ours -> Math.round(1000 * theirs / ours) / 1000.0))
                .orElse(null);
    }
}
