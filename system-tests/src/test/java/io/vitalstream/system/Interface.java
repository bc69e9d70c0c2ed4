package io.vitalstream.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.vitalstream.cli.Vitalstream;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.rates.RateId;
import io.vitalstream.files.export.Differences;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Warning;
import io.vitalstream.schemas.Topic;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine;

/** All that a program can rely on, one thing a line. */
final class Interface {

    private static final List<String> SERVICES = List.of("ingest", "monitor");

    private Interface() {}

    /** As {@code GET monitor /status}. */
    static List<String> routes() throws IOException {
        return all().stream()
                .filter(line -> line.startsWith("route "))
                .map(line -> line.substring("route ".length()))
                .toList();
    }

    static NavigableSet<String> all() throws IOException {
        NavigableSet<String> lines = new TreeSet<>();
        for (String service : SERVICES) {
            addApi(service, lines);
        }
        addCommand(new CommandLine(new Vitalstream()), lines);
        for (Measure measure : Measure.values()) {
            measure.columns().forEach(column -> lines.add("column " + measure.id() + " " + column));
        }
        Arrays.stream(Warning.values())
                .forEach(export ->
                        export.columns().forEach(column -> lines.add("column " + Labels.of(export) + " " + column)));
        Differences.COLUMNS.forEach(column -> lines.add("column diff " + column));
        Arrays.stream(RateId.values()).forEach(rate -> lines.add("rate " + Labels.of(rate)));
        Arrays.stream(Topic.values())
                .forEach(topic -> lines.add("topic " + topic.nameWith("") + " " + topic.partitions()));
        return lines;
    }

    /** The build writes each service's OpenAPI document from its code. */
    private static void addApi(String service, Set<String> lines) throws IOException {
        JsonNode api = new ObjectMapper()
                .readTree(Run.HOME
                        .resolve(service + "-service/target/openapi/openapi.json")
                        .toFile());
        api.path("paths")
                .properties()
                .forEach(path -> path.getValue().properties().forEach(method -> {
                    if (!method.getKey().equals("parameters")) {
                        String route = method.getKey().toUpperCase(Locale.ROOT) + " " + service + " "
                                + path.getKey().replaceFirst("^/api/v1", "");
                        lines.add("route " + route);
                        method.getValue()
                                .path("parameters")
                                .valueStream()
                                .filter(parameter ->
                                        parameter.path("in").asText().equals("query"))
                                .forEach(parameter -> lines.add("parameter " + route + " "
                                        + parameter.path("name").asText()));
                    }
                }));
        api.at("/components/schemas")
                .properties()
                .forEach(type -> type.getValue()
                        .path("properties")
                        .fieldNames()
                        .forEachRemaining(field -> lines.add("field " + service + " " + type.getKey() + " " + field)));
    }

    private static void addCommand(CommandLine command, Set<String> lines) {
        String name = command.getCommandSpec().qualifiedName();
        lines.add("command " + name);
        command.getCommandSpec().options().stream()
                .filter(option -> !option.inherited())
                .flatMap(option -> Arrays.stream(option.names()))
                .forEach(flag -> lines.add("flag " + name + " " + flag));
        command.getSubcommands().values().forEach(sub -> addCommand(sub, lines));
    }
}
