package io.vitalstream.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.demography.period.Period;
import io.vitalstream.files.export.Differences;
import io.vitalstream.files.export.Measure;
import io.vitalstream.schemas.ReleaseName;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "release",
        description = "Freeze a period's figures under a name, and see what has changed since.",
        footer = {
            "%nExamples:",
            "  vitalstream release create 2026-final --period 2021-2025",
            "  vitalstream export tfr --release 2026-final",
            "  vitalstream release diff 2026-final"
        })
final class ReleaseCommand {

    private static final String NAME = "Letters, digits and the marks _ . -";

    @Command(
            name = "create",
            description = "Freeze the exact figures of all that has been accepted. It can never be changed or removed.")
    int create(
            @Mixin Target target,
            @Parameters(paramLabel = "NAME", description = NAME) String name,
            @Option(names = "--period", required = true, paramLabel = "ID", description = "Such as 2018-2022.")
                    String period,
            @Option(
                            names = "--prior",
                            paramLabel = "REGION",
                            defaultValue = "prefecture",
                            description = Arguments.PRIOR)
                    String prior)
            throws IOException, InterruptedException {
        Period chosen = Arguments.period(period, prior);
        ReleaseName.check(name);
        Monitor monitor = target.monitor();
        monitor.await(Duration.ofHours(1));
        describe(monitor.createRelease(name, chosen));
        return 0;
    }

    @Command(name = "list", description = "List the releases, oldest first.")
    int list(@Mixin Target target) throws IOException, InterruptedException {
        JsonNode releases = target.monitor().json("releases", Map.of());
        releases.forEach(release -> Console.result(heading(release)));
        if (releases.isEmpty()) {
            Console.say("There are no releases.");
        }
        return 0;
    }

    @Command(name = "show", description = "Show the input and the reference data behind a release.")
    int show(@Mixin Target target, @Parameters(paramLabel = "NAME", description = NAME) String name)
            throws IOException, InterruptedException {
        describe(target.monitor().release(name));
        return 0;
    }

    @Command(
            name = "diff",
            description = "Print, as CSV, the rows whose count or printed figure has changed since a release.")
    int diff(
            @Mixin Target target,
            @Mixin FilterOptions filters,
            @Parameters(index = "0", paramLabel = "NAME", description = NAME) String name,
            @Parameters(
                            index = "1",
                            arity = "0..1",
                            paramLabel = "LATER",
                            description = "Another release of the period. Default: the figures as they are now.")
                    @Nullable
                    String later,
            @Option(
                            names = "--measure",
                            paramLabel = "MEASURE",
                            split = ",",
                            defaultValue = "tfr,smr,life-expectancy",
                            description = "Default: ${DEFAULT-VALUE}.")
                    List<String> measures,
            @Option(names = "--masked", description = Arguments.MASKED) boolean masked)
            throws IOException, InterruptedException {
        List<Measure> chosen = measures.stream()
                .map(Arguments::measure)
                .filter(measure -> measures.size() == 1 || filters.fit(measure))
                .toList();
        if (chosen.isEmpty()) {
            throw Failure.usage("none of " + String.join(", ", measures) + " is split by those filters");
        }
        Monitor monitor = target.monitor();
        Map<String, String> query = new LinkedHashMap<>(later == null ? Map.of() : Map.of("against", later));
        query.put("level", "nation");
        monitor.json(Monitor.pathOfRelease(name) + "/tfr/diff", query)
                .path("notes")
                .forEach(note -> Console.say(note.asText()));
        query.remove("level");
        query.putAll(filters.query());
        query.putAll(Map.of("format", "csv", "masked", Boolean.toString(masked)));
        for (int i = 0; i < chosen.size(); i++) {
            try (InputStream csv = monitor.get(
                    Monitor.pathOfRelease(name) + "/" + chosen.get(i).id() + "/diff", query)) {
                // Every measure has the same header.
                csv.skipNBytes(
                        i == 0 ? 0 : String.join(",", Differences.COLUMNS).length() + 1);
                Console.copy(csv);
            }
        }
        return 0;
    }

    private static String heading(JsonNode release) {
        return String.format(
                Locale.ROOT,
                "%-20s %-11s made %s by %s",
                release.path("name").asText(),
                release.path("period").asText(),
                release.path("created_at").asText(),
                release.path("created_by").asText());
    }

    private static void describe(JsonNode release) {
        Console.result(heading(release));
        StatusReport.period(release.path("summary")).forEach(Console::result);
        Console.result("registrations before the offsets " + release.path("registration_offsets"));
        Console.result("reference data before the offset " + release.path("reference_offset"));
        release.path("reference")
                .properties()
                .forEach(part -> Console.result(
                        "  " + part.getKey() + ": " + part.getValue().asText()));
        Console.result("sha256 " + release.path("sha256").asText());
    }
}
