package io.vitalstream.demography.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vitalstream.demography.counts.DeathAges;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ApportioningTest {
    private static final int UNKNOWN = DeathAges.KNOWN;

    private static double[][] people(int units) {
        double[][] people = new double[DeathAges.KNOWN][units];
        for (double[] atAge : people) {
            Arrays.setAll(atAge, unit -> unit + 1);
        }
        return people;
    }

    @Test
    void unknownsAreSharedInTheNotesOrder() {
        int[][] byUnit = new int[3][DeathAges.SIZE];
        int[] noResidence = new int[DeathAges.SIZE];
        byUnit[0][10] = 3;
        byUnit[0][11] = 1;
        byUnit[0][UNKNOWN] = 4; // Over its own ages: 6 and 2.
        byUnit[1][11] = 2;
        byUnit[2][UNKNOWN] = 4; // Over all units' ages, which are 3 and 3: 2 and 2.
        noResidence[10] = 4; // Over 6, 0 and 2: 9, 0 and 3.
        noResidence[12] = 6; // No unit has deaths there, so over the people: 1, 2 and 3.
        noResidence[UNKNOWN] = 24; // Doubles all 24.

        double[][] deaths = Apportioning.of(byUnit, noResidence, people(3)).orElseThrow();

        assertThat(deaths[10]).containsExactly(18, 0, 6);
        assertThat(deaths[11]).containsExactly(4, 4, 4);
        assertThat(deaths[12]).containsExactly(2, 4, 6);
    }

    @Property(seed = "6", tries = 300)
    void totalIsKeptUnlessNoAgeIsKnown(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] rows = new int[4][DeathAges.SIZE];
        int total = 0;
        boolean anyKnown = false;
        for (int left = random.nextInt(8); left > 0; left--) {
            int age = random.nextBoolean() ? UNKNOWN : random.nextInt(UNKNOWN);
            rows[random.nextInt(4)][age] += left;
            total += left;
            anyKnown |= age != UNKNOWN;
        }

        Optional<double[][]> deaths = Apportioning.of(Arrays.copyOf(rows, 3), rows[3], people(3));

        assertThat(deaths.isPresent()).isEqualTo(anyKnown || total == 0);
        if (deaths.isPresent()) {
            assertThat(Arrays.stream(deaths.get())
                            .flatMapToDouble(Arrays::stream)
                            .sum())
                    .isCloseTo(total, within(1e-9));
        }
    }
}
