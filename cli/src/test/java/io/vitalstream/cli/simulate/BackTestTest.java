package io.vitalstream.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BackTestTest {
    /** The full one is in the validation page. This has four prefectures and one year. */
    @Test
    void smallBackTestMeetsTheTargets() {
        Map<String, BackTest.Score> scores = BackTest.run(1, 1, 4);

        for (String kind : List.of("births", "deaths")) {
            assertThat(scores.get("nowcast_coverage." + kind + ".prefecture").value())
                    .isBetween(0.90, 0.98);
            assertThat(scores.get("nowcast_error_to_raw." + kind + ".prefecture")
                            .value())
                    .isLessThan(0.5);
        }
        assertThat(scores.get("surges_caught_in_7_days").value()).isGreaterThanOrEqualTo(0.75);
        assertThat(scores.get("prefecture_weeks_with_a_false_alert").value()).isLessThan(0.02);
    }
}
