package io.vitalstream.demography.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.vitalstream.demography.figure.Flag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LifeTableTest {
    private static final List<Double> HALF_WAY = Stream.concat(
                    LifeTable.CLOSED_BANDS.stream().map(band -> (band.until() - band.from()) / 2.0), Stream.of(3.0))
            .toList();

    private static LifeTable withOneRate(int band, double rate, double variance) {
        List<LifeTable.Rate> rates = new ArrayList<>(Collections.nCopies(20, new LifeTable.Rate(0, 0)));
        rates.set(band, new LifeTable.Rate(rate, variance));
        return LifeTable.of(rates, HALF_WAY);
    }

    @Test
    void oneBandWorkedByHand() {
        // At 50–54, m = 0.1 gives q = 0.5/1.25 = 0.4. Those who live through it die at 98, the rest at 52.5.
        LifeTable table = withOneRate(11, 0.1, 1e-4);
        LifeTable.Row fifty = table.rows().get(11);
        assertThat(new double[] {
                    fifty.dying(), fifty.survivors(), fifty.deaths(), fifty.personYears(), fifty.yearsAhead()
                })
                .containsExactly(new double[] {0.4, 100_000, 40_000, 400_000, 400_000 + 60_000 * 43}, within(1e-6));

        LifeTable.Expectancy atBirth = table.rows().get(0).expectancy().orElseThrow();
        assertThat(atBirth.years()).isCloseTo(0.4 * 52.5 + 0.6 * 98, within(1e-9));
        assertThat(atBirth.officialStandardError()).isCloseTo(45.5 * 0.01, within(1e-9));
        assertThat(atBirth.standardError()).isCloseTo(45.5 * 0.01 * 5 / (1.25 * 1.25), within(1e-9));
    }

    @Test
    void qStopsAtOneAndLaterAgesHaveNoExpectancy() {
        LifeTable table = withOneRate(19, 0.9, 0);
        assertThat(table.rows().get(19).dying()).isEqualTo(1);
        assertThat(table.rows().get(20).expectancy()).isEmpty();
        assertThat(table.rows().get(0).expectancy().orElseThrow().years()).isCloseTo(92.5, within(1e-9));
        assertThat(table.flags()).containsExactly(Flag.NO_SURVIVORS);
    }

    /** The table sums step 6 by a recursion. This sums it as the ministry's note writes it. */
    @Property(seed = "7", tries = 100)
    void columnsAndErrorAgreeWithTheNotesSums(@ForAll long seed) {
        Random random = new Random(seed);
        List<LifeTable.Rate> rates = Stream.generate(
                        () -> new LifeTable.Rate(0.2 * random.nextDouble(), 1e-4 * random.nextDouble()))
                .limit(20)
                .toList();
        List<LifeTable.Row> rows = LifeTable.of(rates, HALF_WAY).rows();

        assertThat(rows.stream().mapToDouble(LifeTable.Row::deaths).sum()).isCloseTo(100_000, within(1e-6));
        for (int x = 0; x < 20; x++) {
            double sum = 0;
            for (int t = x; t < 20; t++) {
                double later = rows.get(t + 1).yearsAhead() / rows.get(t + 1).survivors();
                sum += Math.pow(rows.get(t).survivors() * (HALF_WAY.get(t) + later), 2)
                        * rates.get(t).variance();
            }
            LifeTable.Row row = rows.get(x);
            LifeTable.Expectancy e = row.expectancy().orElseThrow();
            assertThat(e.years()).isCloseTo(row.yearsAhead() / row.survivors(), withinPercentage(1e-9));
            assertThat(e.officialStandardError()).isCloseTo(Math.sqrt(sum) / row.survivors(), withinPercentage(1e-9));
        }
    }
}
