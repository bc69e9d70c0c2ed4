package io.vitalstream.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.vitalstream.cli.client.Monitor;
import io.vitalstream.cli.cluster.DataFolder;
import io.vitalstream.cli.cluster.Instance;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.period.Period;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Printing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** What the demo shows once its figures are there: a few of them, and how to get the rest. */
final class DemoSummary {
    private DemoSummary() {}

    static void print(Monitor monitor, Instance instance, DataFolder folder) throws IOException, InterruptedException {
        List<JsonNode> towns = monitor.rows(Period.ROLLING_5Y, Measure.TFR, Map.of("level", "municipality")).stream()
                .filter(row -> row.path("estimate").isNumber())
                .sorted(Comparator.comparingDouble(row -> -row.path("exposure").asDouble()))
                .toList();
        List<String> areas = new ArrayList<>(List.of(Place.NATION_CODE));
        DoubleStream.of(0, 0.25, 0.5, 0.75)
                .filter(rank -> !towns.isEmpty())
                .mapToObj(rank ->
                        towns.get((int) (rank * towns.size())).path("area").asText())
                .distinct()
                .forEach(areas::add);

        String layout = "%-6s %8s %10s %20s %16s %12s  %s";
        Console.result("\nSimulated figures for rolling-5y, with 95% intervals:");
        Console.result(String.format(
                Locale.ROOT, layout, "area", "births", "crude TFR", "Bayes TFR", "SMR, female", "e0, female", "name"));
        for (String area : areas) {
            String level = area.equals(Place.NATION_CODE) ? "nation" : "municipality";
            JsonNode tfr = row(monitor, Measure.TFR, Map.of("level", level, "area", area));
            JsonNode smr =
                    row(monitor, Measure.SMR, Map.of("level", level, "area", area, "sex", "female", "cause", "all"));
            JsonNode life =
                    row(monitor, Measure.LIFE_EXPECTANCY, Map.of("level", level, "area", area, "sex", "female"));
            Console.result(String.format(
                    Locale.ROOT,
                    layout,
                    area,
                    Console.number(tfr.path("births").asLong()),
                    rounded(tfr.path("crude"), 2),
                    withInterval(tfr, 2),
                    withInterval(smr, 0),
                    rounded(life.path("estimate"), 1),
                    tfr.path("name").asText()));
        }
        Console.result(
                "\nReady: " + instance.monitorUrl() + "\nOpen the dashboard, signed in: " + instance.dashboardLink());

        Console.say("Registrations keep arriving until Ctrl-C. In another terminal, try:");
        Console.say("  " + folder.command("export tfr --period rolling-5y"));
        Console.say("  " + folder.command("status"));
    }

    private static JsonNode row(Monitor monitor, Measure measure, Map<String, String> filters)
            throws IOException, InterruptedException {
        return monitor.rows(Period.ROLLING_5Y, measure, filters).get(0);
    }

    private static String withInterval(JsonNode row, int decimals) {
        return rounded(row.path("estimate"), decimals) + " (" + rounded(row.path("lower"), decimals) + "–"
                + rounded(row.path("upper"), decimals) + ")";
    }

    private static String rounded(JsonNode value, int decimals) {
        return value.isNumber() ? Printing.round(value.asDouble(), decimals).toPlainString() : "…";
    }
}
