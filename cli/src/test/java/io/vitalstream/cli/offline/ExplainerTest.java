package io.vitalstream.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.files.Language;
import io.vitalstream.files.explain.Explainer;
import io.vitalstream.files.explain.Explanation;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A reader with a calculator must get what each explanation says. */
class ExplainerTest {
    private static final Source FIGURES = SimulatedYear.FIGURES;

    @ParameterizedTest
    @CsvSource({
        "TFR, '', '', estimate",
        "SMR, cause, all, estimate",
        "SMR, cause, 20200, estimate",
        "BIRTH_RATES, age, 45-49, estimate",
        "DEATH_RATES, age, 0, estimate",
        "DEATH_RATES, age, 5-9, estimate",
        "LIFE_EXPECTANCY, '', '', estimate",
        "LIFE_EXPECTANCY, '', '', standard_error",
        "RATES, rate, age_adjusted_death_rate, value"
    })
    void everySumComesOutAndOneIsThePublishedFigure(Measure measure, String name, String value, String column) {
        for (String area : List.of("01101", "01215", "01H02", "0101", "01", "00")) {
            Map<String, String> query = new HashMap<>(Map.of("area", area));
            if (!name.isEmpty()) {
                query.put(name, value);
            }
            Filter filter = Filter.of(measure, CauseGroups.OFFICIAL, query);

            List<Explanation> explanations = new Explainer(FIGURES, Mask.NONE, Language.EN).explain(measure, filter);

            List<Explanation.Sum> sums = explanations.stream()
                    .flatMap(one -> one.steps().stream())
                    .flatMap(step -> step.sums().stream())
                    .toList();
            assertThat(sums)
                    .allSatisfy(sum -> assertThat(new Calculator(sum.expression()).sum())
                            .as(sum.toString())
                            .isCloseTo(sum.value(), within(1e-6 * sum.value() + 1e-15)));
            List<Object> published = FIGURES.rows(measure, filter, Mask.NONE)
                    .map(row -> row.get(column))
                    .toList();
            assertThat(sums.stream().<Object>map(Explanation.Sum::value))
                    .as(area)
                    .containsAll(published.stream().filter(Objects::nonNull).toList())
                    .isNotEmpty();
            assertThat(Explanation.toText(explanations))
                    .contains(area, "simulated")
                    .doesNotContain(".heading", ".text");
            List<Explanation> japanese = new Explainer(FIGURES, Mask.NONE, Language.JA).explain(measure, filter);
            assertThat(japanese.stream().flatMap(one -> one.steps().stream()))
                    .allSatisfy(step -> assertThat(step.heading()).containsPattern("[\\p{IsHan}\\p{IsKatakana}]"));
        }
    }

    @Test
    void expectedDeathsAddUpToTheRecordsOwn() {
        Filter filter = Filter.of(Measure.SMR, CauseGroups.OFFICIAL, Map.of("area", "01215", "sex", "male"));
        List<List<String>> table = new Explainer(FIGURES, Mask.NONE, Language.EN)
                .explain(Measure.SMR, filter)
                .get(0)
                .steps()
                .get(1)
                .table();
        Object expected = FIGURES.rows(Measure.SMR, filter, Mask.NONE)
                .findFirst()
                .orElseThrow()
                .get("expected");
        assertThat(table).hasSize(1 + 21 + 1);
        assertThat(Double.parseDouble(table.get(22).get(3))).isCloseTo((Double) expected, withinPercentage(1e-5));
    }

    /** Works out + − × / ^2 √ and brackets, with the usual precedence. */
    private static final class Calculator {
        private final Deque<String> tokens;

        Calculator(String expression) {
            tokens = Pattern.compile("\\^2|[0-9.]+|\\S")
                    .matcher(expression)
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.toCollection(ArrayDeque::new));
        }

        double sum() {
            double sum = product();
            while ("+".equals(tokens.peek()) || "−".equals(tokens.peek())) {
                sum += tokens.pop().equals("+") ? product() : -product();
            }
            return sum;
        }

        private double product() {
            double product = factor();
            while ("×".equals(tokens.peek()) || "/".equals(tokens.peek())) {
                product *= tokens.pop().equals("×") ? factor() : 1 / factor();
            }
            return product;
        }

        private double factor() {
            String token = tokens.pop();
            if (token.equals("√")) {
                return Math.sqrt(factor());
            }
            double value = token.equals("(") ? sum() : Double.parseDouble(token);
            if (token.equals("(")) {
                assertThat(tokens.pop()).isEqualTo(")");
            }
            return "^2".equals(tokens.peek()) && tokens.poll() != null ? value * value : value;
        }
    }
}
