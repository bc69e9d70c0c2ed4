package io.vitalstream.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Source;
import io.vitalstream.files.read.ReadOptions;
import io.vitalstream.files.reference.ReferenceKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileCountsTest {
    private static final LocalDate TODAY = LocalDate.of(2023, 6, 15);

    @TempDir
    Path folder;

    /** Two towns with 100 people of each sex under 85, and 10 from there. */
    private Source figures(Measure measure, String period, String counts, boolean clean) throws IOException {
        StringBuilder people = new StringBuilder("date,area,sex,age,population\n");
        for (String who : List.of("01201,male", "01201,female", "01202,male", "01202,female")) {
            AgeBand.fiveYearsTo(85)
                    .forEach(band ->
                            people.append("2020-10-01," + who + "," + band + (band.isOpen() ? ",10\n" : ",100\n")));
        }
        List<Path> population = List.of(Files.writeString(folder.resolve("people.csv"), people));
        ReferenceData data = LocalFiles.load(
                LocalFiles.load(ReferenceData.INITIAL, ReferenceKind.AREAS, population),
                ReferenceKind.POPULATION,
                population);
        FileCounts input = new FileCounts(data, Optional.of(Period.of(period)), TODAY, ReadOptions.NONE);
        assertThat(input.addCounts(Files.writeString(
                        folder.resolve("counts.csv"), "area,kind,period,sex,age,mother_age,count\n" + counts)))
                .isEqualTo(clean);
        return input.figures(measure);
    }

    private static List<Map<String, Object>> rows(Source figures, Measure measure, String area) {
        return figures.messages(measure.topic(), key -> key.contains("/" + area))
                .flatMap(message -> measure.rows(message, Mask.NONE))
                .toList();
    }

    @Test
    void countsByBandGiveTheWorkedTfr() throws IOException {
        Source figures = figures(
                Measure.TFR,
                "2020",
                "01201,birth,,,,30-34,10\n01202,birth,2020,,,30～34歳,30\n01202,birth,2017,,,30,99",
                true);
        // Rates of 0.1 and 0.3 give α = 3 and β = 12.
        assertThat((Double) rows(figures, Measure.TFR, "01201").get(0).get("estimate"))
                .isCloseTo(5 * 13.0 / 115, within(1e-12));
    }

    @Test
    void countsByYearAndBandGiveNoMonthlyOrSingleYearRate() throws IOException {
        List<Map<String, Object>> rates = rows(
                figures(Measure.RATES, "2020", "01201,birth,2020,,,30-34,7\n01201,death,2020,male,85+,,5", true),
                Measure.RATES,
                "00");
        assertThat(rates)
                .extracting(row -> row.get("measure"))
                .contains("birth_rate")
                .doesNotContain("monthly_birth_rate", "cohort_tfr", "single_year_tfr");
        assertThat(rates)
                .filteredOn(row -> row.get("measure").equals("age_specific_death_rate")
                        && row.get("age").equals("85+")
                        && row.get("sex").equals("male"))
                .extracting(row -> row.get("value"))
                .containsExactly(250.0);
    }

    @Test
    void deathsUnderFiveTogetherGiveTheSmrButNoInfantRateOrLifeTable() throws IOException {
        Source figures = figures(Measure.SMR, "2020", "01201,death,2020,male,0-4,,6", true);
        assertThat(rows(figures, Measure.SMR, "01201/male").get(0)).containsEntry("expected", 3.0);
        assertThat(rows(figures, Measure.RATES, "00"))
                .extracting(row -> row.get("measure"))
                .contains("death_rate")
                .doesNotContain("infant_mortality");
        assertThatThrownBy(() -> rows(figures, Measure.LIFE_TABLE, "00")).hasMessageContaining("age 0 apart");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01201,death,2020,male,0-9,,1",
                "01201,death,2020,male,65+,,1",
                "01201,birth,2020,,,30-39,1",
                "01201,birth,2018-2022,,,30,1"
            })
    void countThatCannotBePlacedIsRefused(String row) throws IOException {
        assertThat(rows(figures(Measure.TFR, "2020", row, false), Measure.TFR, "00")
                        .get(0))
                .containsEntry("births", 0.0);
    }
}
