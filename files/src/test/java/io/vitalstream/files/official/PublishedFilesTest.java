package io.vitalstream.files.official;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.rates.Headline;
import io.vitalstream.demography.rates.Rate;
import io.vitalstream.demography.rates.RateId;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.study.Study;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.read.Refusals;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.reference.ReferenceFile;
import io.vitalstream.files.reference.ReferenceKind;
import io.vitalstream.files.tables.CountsTable;
import io.vitalstream.files.tables.ObservedExpectedTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ministries' own files, read where they lie. */
@EnabledIf(value = "hasSharedData", disabledReason = "needs ../shared/japan")
class PublishedFilesTest {
    private static final Path JAPAN = Path.of("..", "..", "shared", "japan");
    private static final LocalDate TODAY = LocalDate.of(2026, 12, 20);

    /** People of known age, and of unknown age, in each file's tidy form. */
    private static final Map<String, long[]> TOTALS = new HashMap<>();

    private static ReferenceData geography;
    private static ReferenceData registers;

    static boolean hasSharedData() {
        return Files.isDirectory(JAPAN);
    }

    private static ReferenceFile read(ReferenceKind kind, String name, ReferenceData inForce) throws IOException {
        long[] totals = TOTALS.compute(name, (key, before) -> new long[2]);
        Consumer<List<String>> tidy = row -> {
            if (kind == ReferenceKind.POPULATION && !row.get(0).equals("date")) {
                totals[row.get(3).equals("unknown") ? 1 : 0] += Long.parseLong(row.get(4));
            }
        };
        try (InputStream in = Files.newInputStream(JAPAN.resolve(name))) {
            ReferenceFile file = ReferenceFile.read(kind, in, ReadOptions.NONE, inForce, tidy, (refusal, row) -> {});
            assertThat(file.refusals().listed()).isEmpty();
            return file;
        }
    }

    private static String register(int year) {
        return "official/register-" + year + "-by-age." + (year < 2021 ? "xls" : "xlsx");
    }

    @BeforeAll
    static void loadAllSevenRegisters() throws IOException {
        geography = ReferenceData.INITIAL
                .with(read(ReferenceKind.AREAS, "reference/areas.csv", ReferenceData.INITIAL)
                        .load()
                        .orElseThrow())
                .with(read(ReferenceKind.AREA_CHANGES, "reference/area-changes.csv", ReferenceData.INITIAL)
                        .load()
                        .orElseThrow());
        registers = geography;
        for (int year = 2018; year <= 2024; year++) {
            registers = registers.with(read(ReferenceKind.POPULATION, register(year), geography)
                    .load()
                    .orElseThrow());
        }
    }

    /** The right answers are those of the folder's README. */
    private static List<Long> statedTotals(String row) throws IOException {
        String line = Files.readAllLines(JAPAN.resolve("README.md")).stream()
                .filter(text -> text.startsWith("| `" + row))
                .findFirst()
                .orElseThrow();
        return Pattern.compile("[0-9]+(,[0-9]{3}){2}")
                .matcher(line)
                .results()
                .map(total -> Long.valueOf(total.group().replace(",", "")))
                .toList();
    }

    @Test
    void eachRegisterGivesItsPeopleOfKnownAgeAndItsUnits() throws IOException {
        assertThat(IntStream.rangeClosed(2018, 2024).mapToObj(year -> TOTALS.get(register(year))[0]))
                .isEqualTo(statedTotals("register"));
        assertThat(registers.populations())
                .extracting(people -> people.areas().size())
                .containsExactly(1896, 1896, 1896, 1896, 1896, 1896, 1892);
        assertThat(registers.populations()).noneMatch(Population::allNationalities);
    }

    @Test
    void censusGivesItsTotalAndWarnsOfItsNationalities() throws IOException {
        String name = "official/census-2020-table-2-7-1.csv";
        ReferenceFile census = read(ReferenceKind.POPULATION, name, geography);
        long[] totals = TOTALS.get(name);
        assertThat(List.of(totals[0] + totals[1], totals[1])).isEqualTo(statedTotals("census-2020-table"));
        assertThat(geography
                        .with(census.load().orElseThrow())
                        .populationOn(LocalDate.of(2020, 10, 1))
                        .orElseThrow()
                        .areas())
                .hasSize(1896);
        assertThat(census.notes()).anyMatch(note -> note.contains("all nationalities"));
    }

    @Test
    void majorResultsAreRefusedForTheirBroadAges() {
        assertThatThrownBy(() -> read(ReferenceKind.POPULATION, "official/census-2020-major-results.xlsx", geography))
                .hasMessageContaining("five-year");
    }

    private static Study study(String period) {
        return Study.of(registers, registers.plan(Period.of(period), TODAY), Map.of(), TODAY)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "2017, 2018, 7, 2018",
        "2018, 2019, 7, 2019",
        "2018-2022, 2021, 7, 2021",
        "2023, 2024, 7, 2023",
        "rolling-5y, 2024, 2, 2024",
        "rolling-3y, 2024, 3, 2024"
    })
    void periodTakesItsRegisterAndHasEveryoneInHamamatsuOnce(String period, int year, int units, int cityYear) {
        Study study = study(period);
        assertThat(study.population().date()).isEqualTo(LocalDate.of(year, 1, 1));
        assertThat(study.places()).noneMatch(place -> place.flags().contains(Flag.UNITS_LEFT_OUT));

        Place city = study.places().stream()
                .filter(place -> place.code().equals("22130"))
                .findFirst()
                .orElseThrow();
        // 天竜区 only changed its code, so it never needs another year's people.
        double registered =
                people(cityYear, "22131", "22136", "22138", "22139") + people(year, "22137", "22137", "22140", "22140");
        assertThat(city.units()).hasSize(units);
        assertThat(city.sum(study.population().totals())).isCloseTo(registered, within(1e-6));
    }

    /** The people of two ranges of codes, of which a year has only one. */
    private static double people(int year, String oldFirst, String oldLast, String newFirst, String newLast) {
        NavigableMap<AreaCode, Residents> areas =
                registers.populationOn(LocalDate.of(year, 1, 1)).orElseThrow().areas();
        return Stream.of(
                        areas.subMap(new AreaCode(oldFirst), true, new AreaCode(oldLast), true),
                        areas.subMap(new AreaCode(newFirst), true, new AreaCode(newLast), true))
                .flatMap(range -> range.values().stream())
                .mapToDouble(Residents::total)
                .sum();
    }

    @Test
    void nakagawaTownsEventsCountForTheCity() {
        CountingPlan plan = registers.plan(Period.of("2018"), TODAY);
        Counts town = new Counts(plan);
        LocalDate day = LocalDate.of(2018, 3, 1);
        town.add(
                new Event(new AreaCode("40305"), day, day, new Detail.Birth(Sex.MALE, 30), Nationality.JAPANESE, false),
                3);
        Study study = Study.of(registers, plan, Map.of(new AreaCode("40305"), town), TODAY)
                .orElseThrow();
        Place city = study.places().stream()
                .filter(place -> place.code().equals("40231"))
                .findFirst()
                .orElseThrow();
        assertThat(city.sum(study.counts().each(Counts::total))).isEqualTo(3);
    }

    @Test
    void overviewsCountsGiveThePublishedNationalRates() throws IOException {
        VitalOverview overview = new VitalOverview();
        Refusals refusals = new Refusals();
        try (InputStream in = Files.newInputStream(JAPAN.resolve("official/vital-2020-overview-by-prefecture.csv"))) {
            new Table(CountsTable.COLUMNS, row -> {}, refusals).or(overview).read(in, ReadOptions.NONE);
        }
        assertThat(refusals.listed()).isEmpty();
        assertThat(overview.period()).contains(Period.of("2020"));
        assertThat(overview.totals()).hasSize(48);

        Map<RateId, String> printed = Headline.of(
                        overview.totals().values().iterator().next())
                .stream()
                .collect(Collectors.toMap(
                        Rate::id,
                        rate -> BigDecimal.valueOf(rate.value().orElseThrow())
                                .setScale(rate.id() == RateId.DIVORCE_RATE ? 2 : 1, RoundingMode.HALF_UP)
                                .toString()));
        // As the ministry published them for 2020.
        assertThat(printed)
                .containsAllEntriesOf(Map.of(
                        RateId.BIRTH_RATE,
                        "6.8",
                        RateId.DEATH_RATE,
                        "11.1",
                        RateId.INFANT_MORTALITY,
                        "1.8",
                        RateId.NEONATAL_MORTALITY,
                        "0.8",
                        RateId.NATURAL_CHANGE_RATE,
                        "-4.3",
                        RateId.STILLBIRTH_RATE,
                        "20.1",
                        RateId.PERINATAL_MORTALITY,
                        "3.2",
                        RateId.MARRIAGE_RATE,
                        "4.3",
                        RateId.DIVORCE_RATE,
                        "1.57"));
    }

    @Test
    void observedAndExpectedGiveEveryPublishedSmrOfACompleteSeries() throws IOException {
        List<NamedCsvRecord> published =
                CsvReader.builder()
                        .ofNamedCsvRecord(Files.readString(JAPAN.resolve("published/smr-2018-2022.csv")))
                        .stream()
                        .toList();
        StringBuilder input = new StringBuilder("area,sex,cause,observed,expected\n");
        for (NamedCsvRecord row : published) {
            String observed = row.getField("observed");
            Object expected = observed.isEmpty()
                    ? ""
                    : 100 * Double.parseDouble(observed) / Double.parseDouble(row.getField("crude"));
            input.append(String.join(
                    ",", row.getField("area"), row.getField("sex"), row.getField("cause"), observed, expected + "\n"));
        }
        ObservedExpectedTable table = new ObservedExpectedTable();
        new Table(ObservedExpectedTable.COLUMNS, table::add, new Refusals())
                .read(new ByteArrayInputStream(input.toString().getBytes(UTF_8)), ReadOptions.NONE);

        List<Map<String, Object>> rows = table.rows().toList();
        List<Double> differences = IntStream.range(0, published.size())
                .filter(i -> rows.get(i).get("estimate") != null)
                .mapToObj(i -> Math.abs((Double) rows.get(i).get("estimate")
                        - Double.parseDouble(published.get(i).getField("estimate"))))
                .toList();
        // Five of the sixteen series have a masked cell: two of Tottori's 19 units, and three of Okayama's 30.
        assertThat(differences).hasSize(392 - 2 * 19 - 3 * 30).allMatch(difference -> difference <= 0.1);
        System.out.printf(
                "published SMR: %d values, largest difference %.4f%n",
                differences.size(), Collections.max(differences));
    }
}
