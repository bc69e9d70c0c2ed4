package io.vitalstream.cli.offline;

import static io.vitalstream.cli.offline.SimulatedYear.FIGURES;
import static org.assertj.core.api.Assertions.assertThat;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.files.Language;
import io.vitalstream.files.explain.Explainer;
import io.vitalstream.files.explain.Explanation;
import io.vitalstream.files.export.Differences;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Rows;
import io.vitalstream.files.export.Source;
import io.vitalstream.schemas.Topic;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MaskTest {

    private static final Mask MASK = new Mask(5);

    private static List<Map<String, Object>> rows(Measure measure, Mask mask, Map<String, String> query) {
        return FIGURES.rows(measure, Filter.of(measure, CauseGroups.OFFICIAL, query), mask)
                .toList();
    }

    private static List<String> numbers(Measure measure, Map<String, Object> row) {
        return measure.columns().stream()
                .filter(column -> row.get(column) instanceof Double && !column.equals("years"))
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"TFR", "BIRTH_RATES", "SMR", "DEATH_RATES"})
    void smallCountLeavesOnlyItsBayesEstimateAndOtherRowsAreUntouched(Measure measure) {
        List<Map<String, Object>> open = rows(measure, Mask.NONE, Map.of());
        List<Map<String, Object>> masked = rows(measure, MASK, Map.of());
        int small = 0;
        for (int i = 0; i < open.size(); i++) {
            Map<String, Object> row = open.get(i);
            if ((Double) row.get(measure.eventsColumn().orElseThrow()) >= 5) {
                assertThat(masked.get(i)).isEqualTo(row);
                continue;
            }
            small++;
            assertThat(Rows.flags(masked.get(i))).contains("masked");
            assertThat(numbers(measure, masked.get(i))).isSubsetOf("estimate");
            if (row.get("region") == null) {
                assertThat(masked.get(i).get("estimate"))
                        .as("the crude figure of %s", row)
                        .isNull();
            } else if (!Objects.equals(row.get("estimate"), row.get("crude"))) {
                assertThat(masked.get(i).get("estimate")).isEqualTo(row.get("estimate"));
            }
        }
        assertThat(small).isBetween(1, open.size() - 1);
    }

    @Test
    void thresholdIsTheFirstCountShown() {
        for (int threshold : List.of(1, 5, 10)) {
            assertThat(rows(Measure.SMR, new Mask(threshold), Map.of()).stream()
                            .flatMap(row -> Rows.number(row, "observed").stream())
                            .min(Double::compare))
                    .contains((double) threshold);
        }
    }

    @Test
    void noPlainRateShowsASmallCountOrIsMadeFromOne() {
        Map<String, Map<String, Object>> open = byCell(rows(Measure.RATES, Mask.NONE, Map.of()));
        Map<String, Map<String, Object>> masked = byCell(rows(Measure.RATES, MASK, Map.of()));
        // For the rates whose own numerator is no count, the rows whose numerators they are made from.
        Map<String, List<String>> madeFrom = Map.of(
                "natural_change", List.of("birth_rate", "death_rate"),
                "natural_change_rate", List.of("birth_rate", "death_rate"),
                "gross_reproduction_rate", List.of("birth_rate"),
                "tfr_relative_standard_error", List.of("birth_rate"),
                "age_adjusted_death_rate", List.of("cause_death_rate"),
                "age_adjusted_death_rate_1985", List.of("cause_death_rate"),
                "infant_mortality", List.of("infant_mortality"));
        Set<String> seen = new HashSet<>();
        masked.forEach((cell, row) -> {
            String rate = Rows.text(row, "measure");
            boolean small = madeFrom.getOrDefault(rate, List.of(rate)).stream()
                    .map(source -> open.get(cell.replaceFirst(rate, source)))
                    .anyMatch(source -> Rows.number(source, "numerator").orElse(99.0) < 5
                            && !rate.equals("cohort_tfr")
                            && !rate.equals("single_year_tfr"));
            if (small && open.get(cell).get("numerator") != null) {
                seen.add(rate);
                assertThat(numbers(Measure.RATES, row)).as(cell).isEmpty();
            }
            if (rate.endsWith("sex_ratio")) {
                assertThat(Rows.number(row, "denominator").orElse(5.0)).isGreaterThanOrEqualTo(5);
            }
        });
        assertThat(seen).containsAll(madeFrom.keySet());
        assertThat(masked.get("birth_rate nation 00 all all all all all"))
                .containsKey("value")
                .doesNotContainEntry("value", null);
    }

    private static Map<String, Map<String, Object>> byCell(List<Map<String, Object>> rows) {
        return rows.stream()
                .collect(Collectors.toMap(
                        row -> Stream.of("measure", "level", "area", "sex", "age", "cause", "month", "cohort")
                                .map(column -> Rows.text(row, column))
                                .collect(Collectors.joining(" ")),
                        row -> row));
    }

    @Test
    void crudeLifeTableWithASmallBandKeepsOnlyItsExpectancyAtBirth() {
        Map<String, String> prefecture = Map.of("level", "prefecture", "sex", "female");
        int fewest = rows(Measure.DEATH_RATES, Mask.NONE, prefecture).stream()
                .mapToInt(row -> ((Double) row.get("deaths")).intValue())
                .min()
                .orElseThrow();
        Mask mask = new Mask(fewest + 1);

        List<Map<String, Object>> table = rows(Measure.LIFE_TABLE, mask, prefecture);

        assertThat(table.stream().flatMap(row -> numbers(Measure.LIFE_TABLE, row).stream()))
                .containsExactly("e");
        assertThat(rows(Measure.LIFE_EXPECTANCY, mask, prefecture))
                .isEqualTo(rows(Measure.LIFE_EXPECTANCY, Mask.NONE, prefecture));
        assertThat(rows(Measure.LIFE_TABLE, mask, Map.of("area", "01215")))
                .isEqualTo(rows(Measure.LIFE_TABLE, Mask.NONE, Map.of("area", "01215")));
    }

    @Test
    void priorOfARegionWithFewEventsIsMasked() {
        List<Map<String, Object>> priors = rows(Measure.PRIORS, MASK, Map.of());
        assertThat(priors)
                .anyMatch(row -> row.get("prior_mean") == null)
                .filteredOn(row -> row.get("prior_mean") != null)
                .isNotEmpty()
                .allSatisfy(row -> assertThat((Double) row.get("prior_mean") * (Double) row.get("prior_exposure"))
                        .isGreaterThan(4.999));
    }

    @Test
    void explanationShowsNoSmallCountOfTheAreaOrItsNeighbours() {
        List<Map<String, Object>> towns =
                rows(Measure.SMR, Mask.NONE, Map.of("level", "municipality", "sex", "male", "cause", "02100"));
        for (boolean small : List.of(true, false)) {
            String town = towns.stream()
                    .filter(row -> ((Double) row.get("observed") < 5) == small)
                    .map(row -> Rows.text(row, "area"))
                    .findFirst()
                    .orElseThrow();
            Filter filter = Filter.of(
                    Measure.SMR,
                    CauseGroups.OFFICIAL,
                    Map.of("level", "municipality", "area", town, "sex", "male", "cause", "02100"));

            List<Explanation.Step> steps = new Explainer(FIGURES, MASK, Language.EN)
                    .explain(Measure.SMR, filter)
                    .get(0)
                    .steps();

            assertThat(steps.stream().flatMap(step -> step.table().stream()))
                    .noneMatch(line -> line.get(0).matches("01[0-9]{3}"));
            assertThat(steps.stream().map(Explanation.Step::heading).toList().equals(List.of("Masked")))
                    .isEqualTo(small);
        }
    }

    @Test
    void differencesListTheNewBirthsAndMaskLikeAnyRow() {
        String village = rows(Measure.TFR, Mask.NONE, Map.of("level", "municipality")).stream()
                .filter(row -> (Double) row.get("births") < 4)
                .map(row -> Rows.text(row, "area"))
                .findFirst()
                .orElseThrow();
        LocalDate day = LocalDate.of(2020, 5, 5);
        Source later = SimulatedYear.with(Collections.nCopies(
                6,
                new Event(
                        new AreaCode(village), day, day, new Detail.Birth(Sex.MALE, 30), Nationality.JAPANESE, true)));
        Function<Source, Optional<SpecificRecord>> message =
                source -> source.messages(Topic.TFR, key -> key.endsWith("/municipality/" + village))
                        .findFirst();
        Function<Mask, List<Map<String, Object>>> diff = mask -> new Differences(Measure.TFR, Filter.ALL, mask)
                .between(message.apply(FIGURES), message.apply(later))
                .toList();

        assertThat(diff.apply(Mask.NONE)).singleElement().satisfies(row -> {
            assertThat((Double) row.get("events_after") - (Double) row.get("events_before"))
                    .isEqualTo(6);
            assertThat((Double) row.get("change")).isPositive();
        });
        assertThat(diff.apply(new Mask(10)))
                .singleElement()
                .satisfies(row ->
                        assertThat(row).containsEntry("events_before", null).containsEntry("events_after", null));
        assertThat(new Differences(Measure.TFR, Filter.ALL, Mask.NONE)
                        .between(message.apply(FIGURES), message.apply(FIGURES)))
                .isEmpty();
    }
}
