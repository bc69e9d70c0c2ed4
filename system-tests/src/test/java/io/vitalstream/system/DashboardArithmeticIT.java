package io.vitalstream.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The little that the dashboard works out for itself, run in the browser from the served modules. */
class DashboardArithmeticIT {
    @RegisterExtension
    final Dashboard dashboard = new Dashboard();

    @BeforeEach
    void openTheSite() {
        dashboard.page().navigate(dashboard.url());
    }

    /** The value of an expression in the module {@code m} and the argument {@code a}. */
    private Object evaluate(String module, String expression, Object argument) {
        return dashboard
                .page()
                .evaluate(
                        "async (a) => { const m = await import('/js/%s.js'); return %s; }"
                                .formatted(module, expression),
                        argument);
    }

    @Test
    void funnelLimitsAreGarwoodsByCommonsStatistics() {
        for (double tail : List.of(0.025, 0.001)) {
            for (String side : List.of("lower", "upper")) {
                List<?> points =
                        (List<?>) evaluate("statistics/poisson", "m.limit(a[0], a[1], 1e6)", List.of(side, tail));

                assertThat(points).hasSizeGreaterThan(100).allSatisfy(point -> {
                    int count = (int) ((List<?>) point).get(1);
                    // The mean at which this count is just surprisingly high is the count's lower confidence limit.
                    double mean = side.equals("upper")
                            ? GammaDistribution.of(count, 1).inverseCumulativeProbability(tail)
                            : GammaDistribution.of(count + 1, 1).inverseSurvivalProbability(tail);
                    assertThat((double) ((List<?>) point).get(0)).isCloseTo(mean, withinPercentage(1e-6));
                });
            }
        }
    }

    @Test
    void countIsBeyondALimitJustWhenItsExactTailIsSmaller() {
        List<List<Number>> cases = new ArrayList<>();
        List<Integer> zones = new ArrayList<>();
        for (double mean : List.of(0.0005, 0.02, 0.7, 3.5, 3.8, 7.0, 19.5, 100.0, 2345.6, 400_000.0)) {
            PoissonDistribution poisson = PoissonDistribution.of(mean);
            for (double tail : List.of(1e-12, 0.001, 0.025, 0.5, 0.975, 0.999, 1 - 1e-12)) {
                int edge = poisson.inverseCumulativeProbability(tail);
                for (int count = Math.max(0, edge - 1); count <= edge + 1; count++) {
                    cases.add(List.of(count, mean));
                    zones.add(limitsPassed(poisson.survivalProbability(count - 1))
                            - limitsPassed(poisson.cumulativeProbability(count)));
                }
            }
        }

        assertThat(zones).contains(-2, -1, 0, 1, 2);
        assertThat(evaluate("statistics/poisson", "a.map(([count, mean]) => m.zone(count, mean))", cases))
                .isEqualTo(zones);
    }

    private static int limitsPassed(double tail) {
        return tail < 0.001 ? 2 : tail < 0.025 ? 1 : 0;
    }

    @Test
    void figuresRoundHalfUpAndTakeTheMinistrysSymbols() {
        Map.of(
                        "1.005, 2", "1.01",
                        "6.249999999999999, 1", "6.3",
                        "1.3449, 2", "1.34",
                        "0.04, 1", "0.0",
                        "-4.25, 1", "△4.3",
                        "1234567", "1,234,567",
                        "0, 1", "－",
                        "null, 1, ['no_exposure']", "・",
                        "null, 1, ['masked']", "…",
                        "null, 1, ['no_exposure', 'masked']", "…")
                .forEach((arguments, text) -> assertThat(evaluate("format", "m.printed(" + arguments + ")", null))
                        .as(arguments)
                        .isEqualTo(text));
    }

    @Test
    void differenceIsClaimedOnlyOnTheCrudeInterval() {
        String nation = "{ crude: 1.3, crude_lower: 1.29, crude_upper: 1.31, lower: 1.29, upper: 1.31, flags: [] }";
        Map.of(
                        "crude: 1.6, crude_lower: 1.32, crude_upper: 1.9", "higher",
                        "crude: 1.1, crude_lower: 1.0, crude_upper: 1.28", "lower",
                        "crude: 1.6, crude_lower: 1.295, crude_upper: 1.9, lower: 1.4, upper: 1.6", "unclear",
                        "crude: null, crude_lower: null, crude_upper: null, lower: 1.4, upper: 1.6", "unknown",
                        "crude: 0.5, crude_lower: 0.4, crude_upper: 0.6, flags: ['begins_before_data']", "incomplete",
                        "lower: 1.4, upper: 1.6", "perhaps_higher")
                .forEach((row, verdict) -> assertThat(evaluate(
                                "statistics/comparison",
                                "m.compare({ flags: [], %s }, %s)".formatted(row, nation),
                                null))
                        .as(row)
                        .isEqualTo(verdict));
    }

    @Test
    void bothLanguagesHaveTheSameWords() {
        String keys = """
                (function keys(words) {
                  return Object.entries(words).flatMap(([key, value]) =>
                    typeof value === "object" ? keys(value).map((inner) => `${key}.${inner}`) : [`${key} ${typeof value}`]);
                })(Object.values(m)[0]).sort()""";

        assertThat((List<?>) evaluate("text/ja", keys, null))
                .hasSizeGreaterThan(200)
                .isEqualTo(evaluate("text/en", keys, null));
    }
}
