package io.vitalstream.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The monitor's status, in lines for a person. */
final class StatusReport {
    private static final int MOST_CODES = 12;

    private StatusReport() {}

    static List<String> lines(JsonNode status) {
        List<String> lines = new ArrayList<>();
        lines.add("today          " + status.path("today").asText());
        lines.add("registrations  " + number(status.path("registrations")) + " stored, "
                + number(status.path("backlog")) + " waiting to be counted");
        lines.add("dead letters   " + number(status.path("dead_letters")));
        texts(status.path("stalled"))
                .forEach(service -> lines.add("STALLED        " + service + " has work, and is doing none of it"));
        lines.add("");
        status.path("reference")
                .properties()
                .forEach(
                        part -> lines.add(part.getKey() + ": " + part.getValue().asText()));
        if (status.path("reference").isEmpty()) {
            lines.add("No reference data is loaded.");
        }
        for (JsonNode period : status.path("periods")) {
            lines.add("");
            lines.addAll(period(period));
        }
        return lines;
    }

    static List<String> period(JsonNode period) {
        List<String> lines = new ArrayList<>(List.of(heading(period)));
        detail(lines, "events", counts(period.path("events")));
        detail(lines, "flags", texts(period.path("flags")));
        detail(lines, "counted for the nation only", nonZero(period, "unknown_residence"));
        detail(lines, "in no figure", nonZero(period, "abroad", "foreign"));
        detail(lines, "in no figure, because the code fits no unit", counts(period.path("unplaced")));
        detail(lines, "withheld, with no population", texts(period.path("units_without_population")));
        return lines;
    }

    static String heading(JsonNode period) {
        String state = switch (period.path("state").asText()) {
            case "published" ->
                "population of " + period.path("population_date").asText();
            case "needs_areas" -> "no figures until an area list is loaded";
            case "needs_population" -> "no figures until a population is loaded";
            case "failed" -> "FAILED: see the estimator's log";
            default -> "being counted";
        };
        return String.format(
                Locale.ROOT,
                "%-11s %s to %s  %-8s  %s",
                period.path("period").asText(),
                period.path("first_month").asText(),
                period.path("last_month").asText(),
                period.path("basis").asText(),
                state);
    }

    private static void detail(List<String> lines, String title, List<String> items) {
        if (!items.isEmpty()) {
            String more = items.size() > MOST_CODES ? ", and " + (items.size() - MOST_CODES) + " more" : "";
            lines.add("  " + title + ": " + String.join(", ", items.subList(0, Math.min(items.size(), MOST_CODES)))
                    + more);
        }
    }

    private static List<String> counts(JsonNode byName) {
        return byName.properties().stream()
                .map(entry -> entry.getKey() + " " + number(entry.getValue()))
                .toList();
    }

    private static List<String> nonZero(JsonNode period, String... fields) {
        return Arrays.stream(fields)
                .filter(field -> period.path(field).asLong() != 0)
                .map(field -> field.replace('_', ' ') + " " + number(period.path(field)))
                .toList();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static String number(JsonNode number) {
        return number.isNull() ? "…" : Console.number(number.asLong());
    }
}
