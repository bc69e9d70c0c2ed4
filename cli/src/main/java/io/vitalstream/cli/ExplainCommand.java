package io.vitalstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.files.export.Measure;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Print the worked calculation of an area's figure, from counts through prior to posterior.",
        footer = {
            "%nExamples:",
            "  vitalstream explain tfr --period rolling-5y --area 31201",
            "  vitalstream explain smr --period 2018-2022 --area 31201 --sex female --cause all"
        })
final class ExplainCommand implements Callable<Integer> {

    @Mixin
    Target target = new Target();

    @Mixin
    EditionOptions edition = new EditionOptions();

    @Mixin
    FilterOptions filters = new FilterOptions();

    @Parameters(
            paramLabel = "MEASURE",
            description = "tfr, smr, life-expectancy; birth-rates or death-rates, with --age; or rates, with --rate.")
    String measure = "";

    @Option(names = "--lang", paramLabel = "LANG", description = "en or ja. Default: ${DEFAULT-VALUE}.")
    String lang = "en";

    @Override
    public Integer call() throws IOException, InterruptedException {
        Measure known = Arguments.measure(measure);
        if (!filters.query().containsKey("area")) {
            throw Failure.usage("name the area with --area");
        }
        String path = edition.path(target) + "/" + known.id() + "/explain";
        Map<String, String> query = edition.query(filters);
        query.put("format", "text");
        query.put("lang", lang);
        try (InputStream text = target.monitor().get(path, query)) {
            Console.result(new String(text.readAllBytes(), UTF_8).stripTrailing());
        }
        return 0;
    }
}
