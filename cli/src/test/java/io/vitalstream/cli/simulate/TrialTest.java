package io.vitalstream.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TrialTest {

    @Test
    void bayesBeatsCrudeInVillagesAndExactIntervalsCover() {
        Accuracy accuracy = new Accuracy();
        new Trial(1).score(accuracy);
        StringWriter csv = new StringWriter();
        accuracy.write(csv);
        Map<String, String[]> rows = csv.toString()
                .lines()
                .collect(Collectors.toMap(line -> line.replaceFirst("(,[^,]*){4}$", ""), line -> line.split(",")));

        assertThat(rows).hasSize(1 + 7 * 5);
        for (String measure : List.of("tfr", "smr", "life_expectancy")) {
            assertThat(Double.parseDouble(rows.get(measure + ",bayes,under 3000")[5]))
                    .isLessThan(Double.parseDouble(rows.get(measure + ",crude,under 3000")[5]));
        }
        // An exact interval covers 95% by construction, so this checks the trial's true figures.
        assertThat(Double.parseDouble(rows.get("smr,crude,100000 or more")[6])).isBetween(0.92, 0.985);
        assertThat(Double.parseDouble(rows.get("tfr,crude,100000 or more")[6])).isBetween(0.91, 0.985);
    }
}
