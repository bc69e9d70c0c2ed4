package io.vitalstream.cli;

import io.vitalstream.demography.Labels;
import io.vitalstream.files.export.Warning;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Print a period's or a release's figures.",
        footer = {
            "%nExamples:",
            "  vitalstream export tfr --period rolling-5y",
            "  vitalstream export alerts --period 2023",
            "  vitalstream export smr --release 2026-final --masked --output smr.xlsx"
        })
final class ExportCommand implements Callable<Integer> {

    @Mixin
    Target target = new Target();

    @Mixin
    EditionOptions edition = new EditionOptions();

    @Mixin
    FilterOptions filters = new FilterOptions();

    @Parameters(
            paramLabel = "MEASURE",
            description = Arguments.MEASURES + " Or the early warning's alerts, weeks, months or shortfall.")
    String measure = "";

    @Option(
            names = "--series",
            paramLabel = "ID",
            description = "Only this series of the early warning, such as births, deaths or deaths_85_plus.")
    @Nullable
    String series;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "csv or json, at full precision; excel-csv, the same for a double click in Excel; or xlsx, rounded"
                            + " and laid out like the ministry's tables. Default: csv, or xlsx for an --output of that name.")
    @Nullable
    String format;

    @Option(
            names = "--lang",
            paramLabel = "LANG",
            description = "A workbook's language: ja or en. Default: ${DEFAULT-VALUE}.")
    String lang = "ja";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here instead. A failed export leaves the file as it was.")
    @Nullable
    Path output;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<Warning> warning = Labels.parse(Warning.class, measure);
        String id = warning.map(Labels::of)
                .orElseGet(() -> Arguments.measure(measure).id());
        String chosen = Objects.requireNonNullElse(
                format, String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".xlsx") ? "xlsx" : "csv");

        String path = warning.isPresent() ? pathOf(warning.get()) : edition.path(target) + "/" + id;
        Map<String, String> query = edition.query(filters);
        if (series != null && warning.isEmpty()) {
            throw Failure.usage("--series is for alerts, weeks and months");
        }
        if (series != null) {
            query.put("series", series);
        }
        query.put("format", chosen);
        query.put("lang", lang);
        try (InputStream figures = target.monitor().get(path, query)) {
            if (output == null) {
                Console.copy(figures);
            } else {
                save(figures, output);
            }
        }
        return 0;
    }

    private String pathOf(Warning warning) throws IOException, InterruptedException {
        if (edition.release != null) {
            throw Failure.usage("a release has no " + Labels.of(warning));
        }
        filters.query().keySet().stream()
                .filter(name -> !name.equals("area") && !name.equals("level"))
                .findFirst()
                .ifPresent(name -> {
                    throw Failure.usage(Labels.of(warning) + " is not split by " + name);
                });
        return (warning == Warning.ALERTS && edition.period == null ? "" : edition.path(target) + "/")
                + Labels.of(warning);
    }

    private static void save(InputStream figures, Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            try (OutputStream out = Files.newOutputStream(file)) {
                figures.transferTo(out);
            }
            return;
        }
        Path draft = file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        try {
            Files.copy(figures, draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
