package io.vitalstream.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.vitalstream.files.export.Measure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Five years of two prefectures, against a separate calculation of the method and against the ministry's figures. */
@EnabledIf(value = "hasSharedData", disabledReason = "needs ../shared/japan")
@Order(SharedCluster.BEFORE_IT)
class TottoriOkayamaIT {
    private static final Path JAPAN = Run.HOME.resolveSibling("shared").resolve("japan");
    private static final Path INPUT = JAPAN.resolve("tottori-okayama");
    private static final String[] KEY = {"level", "area", "sex", "cause"};
    private static final List<String> PERIODS = List.of("2018-2022", "2019-2021", "rolling-5y", "rolling-3y");

    private static Cluster clean;

    static boolean hasSharedData() {
        return Files.isDirectory(INPUT);
    }

    @BeforeAll
    static void loadTheCleanFile() throws Exception {
        clean = new Cluster();
        clean.start("up", "--today", "2023-06-15");
        loadReference(clean);
        clean.ok("period", "add", "2018-2022");
        assertThat(clean.ok("load", "registrations", INPUT.resolve("registrations.csv.gz")))
                .contains("308,853 accepted, 0 refused");
        clean.ok("wait");
        clean.ok("period", "add", "2019-2021");
        clean.ok("wait");
    }

    @AfterAll
    static void stop() throws IOException {
        clean.close();
    }

    private static void loadReference(Cluster cluster) throws Exception {
        cluster.ok("load", "areas", INPUT.resolve("areas.csv"));
        cluster.ok("load", "population", INPUT.resolve("population-2020.csv"));
        cluster.ok("load", "standard", JAPAN.resolve("reference/standard-2018-2022.csv"));
        cluster.ok("load", "life-tables", JAPAN.resolve("reference/regional-life-tables-2020.csv"));
    }

    @ParameterizedTest
    @CsvSource({"tfr, 2018-2022, 68", "smr, 2018-2022, 544", "life-expectancy, 2019-2021, 98"})
    void exportGivesTheExpectedFile(String measure, String period, int rows) throws Exception {
        Map<String, Map<String, String>> exported = Rows.by(clean.export(measure, period), KEY);
        List<Map<String, String>> expected = Rows.of(INPUT.resolve("expected-" + measure + ".csv"));
        assertThat(expected).hasSize(rows);
        double worst = 0;
        for (Map<String, String> row : expected) {
            for (String column : row.keySet().stream()
                    .filter(name -> !List.of(KEY).contains(name))
                    .toList()) {
                double actual = Rows.number(exported.get(Rows.key(row, KEY)), column);
                assertThat(actual)
                        .as("%s of %s", column, row)
                        .isCloseTo(Rows.number(row, column), withinPercentage(1e-4));
                worst = Math.max(worst, actual == 0 ? 0 : Math.abs(Rows.number(row, column) / actual - 1));
            }
        }
        System.out.printf("%s: %d rows, largest relative difference %.1e%n", measure, rows, worst);
    }

    @Test
    void everyBayesTfrIsWithinTwoHundredthsOfTheMinistrys() throws Exception {
        List<Map<String, String>> exported = clean.export("tfr", "2018-2022");
        List<Double> differences = new ArrayList<>();
        for (Map<String, String> published : Rows.of(JAPAN.resolve("published/tfr-2018-2022.csv"))) {
            // The ministry's health centres have codes of their own, so they are matched by name.
            boolean centre = published.get("area").length() == 4;
            Map<String, String> ours = exported.stream()
                    .filter(row -> centre
                            ? row.get("level").equals("health_centre")
                                    && published.get("name").equals(row.get("name") + "保健所")
                            : row.get("area").equals(published.get("area")))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Nothing was exported for " + published.get("name")));
            differences.add(Math.abs(Rows.number(ours, "estimate") - Rows.number(published, "estimate")));
        }
        assertThat(differences).hasSize(62).allMatch(difference -> difference <= 0.02);
        System.out.printf(
                "published TFR: %d values, largest difference %.4f%n",
                differences.size(), Collections.max(differences));
    }

    @Test
    void estimateGivesWhatThePipelineGives() throws Exception {
        Map<Measure, Run> estimates = new EnumMap<>(Measure.class);
        for (Measure measure : List.of(Measure.TFR, Measure.SMR, Measure.LIFE_TABLE, Measure.RATES, Measure.PRIORS)) {
            estimates.put(measure, estimate(measure.id(), "--period", periodOf(measure)));
        }
        for (Measure measure : estimates.keySet()) {
            String exported = clean.ok("export", measure.id(), "--period", periodOf(measure));
            assertSameCsv(estimates.get(measure).result(), exported);
        }
    }

    private static String periodOf(Measure measure) {
        return measure == Measure.LIFE_TABLE ? "2019-2021" : "2018-2022";
    }

    private static Run estimate(Object... arguments) throws IOException {
        Stream<Object> input = Stream.of(
                "--today", "2023-06-15",
                "--registrations", INPUT.resolve("registrations.csv.gz"),
                "--reference", INPUT,
                "--standard", JAPAN.resolve("reference/standard-2018-2022.csv"),
                "--life-tables", JAPAN.resolve("reference/regional-life-tables-2020.csv"));
        return new Run(Stream.of(Stream.of("estimate"), Stream.of(arguments), input)
                .flatMap(part -> part)
                .toArray());
    }

    private static void assertSameCsv(String actual, String expected) {
        Cluster.assertSame(Map.of("csv", Cluster.withoutTimes(actual)), Map.of("csv", Cluster.withoutTimes(expected)));
    }

    @Test
    void shuffledRepeatedAndCorrectedFileGivesTheSameFiguresEvenThroughACrash() throws Exception {
        Path messy = messyFile();
        try (Cluster cluster = new Cluster()) {
            cluster.start("up", "--today", "2023-06-15");
            cluster.ok("period", "add", "2019-2021");
            cluster.ok("load", "registrations", messy);
            ProcessHandle.of(cluster.pid("aggregate")).orElseThrow().destroyForcibly();
            loadReference(cluster);
            cluster.ok("load", "registrations", messy);
            cluster.ok("period", "add", "2018-2022");
            cluster.ok("wait");

            for (String period : PERIODS) {
                Cluster.assertSame(cluster.figures(period), clean.figures(period));
            }
            assertThat(Cluster.json(cluster.get("status")).path("dead_letters").asLong(-1))
                    .isZero();
        }
    }

    /** Its final state is the clean file: some rows correct a wrong one, some revive a void, and some extras are voided. */
    private static Path messyFile() throws IOException {
        List<String> lines;
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(INPUT.resolve("registrations.csv.gz"))), UTF_8))) {
            lines = in.lines().toList();
        }
        assertThat(lines.get(0)).startsWith("id,revision,kind,");
        String voidRest = "void" + ",".repeat(lines.get(0).split(",", -1).length - 3);
        Random random = new Random(2);
        List<String> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] parts = line.split(",", 3);
            String id = parts[0];
            String another = lines.get(1 + random.nextInt(lines.size() - 1)).split(",", 3)[2];
            rows.addAll(
                    switch (random.nextInt(50)) {
                        case 0 -> List.of(id + ",0," + another, id + ",1," + parts[2]);
                        case 1 -> List.of(id + ",0," + another, id + ",1," + voidRest, id + ",2," + parts[2]);
                        case 2 -> List.of(line, id + "x,0," + another, id + "x,1," + voidRest);
                        default -> List.of(line);
                    });
        }
        Collections.shuffle(rows, random);
        rows.add(0, lines.get(0));
        return Files.write(Run.scratch("input").resolve("messy.csv"), rows);
    }
}
