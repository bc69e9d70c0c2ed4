package io.vitalstream.demography.lifetable;

import io.vitalstream.demography.counts.DeathAges;
import java.util.Arrays;
import java.util.Optional;

/** Step 1 of the life table: shares out the deaths of unknown age or residence. It keeps the total. */
final class Apportioning {
    private static final int AGES = DeathAges.KNOWN;

    private Apportioning() {}

    /**
     * Shares out, in this order: unknown age, over the unit's known ages, or all units' if it has none; unknown
     * residence, over the units' deaths at that age, or their people if they have none; both unknown, over all cells.
     *
     * @param byUnit deaths by unit, along {@link DeathAges}
     * @param noResidence deaths of unknown residence, along the same axis
     * @param people by known age, then unit
     * @return deaths by known age, then unit; empty if there are deaths but none of known age
     */
    static Optional<double[][]> of(int[][] byUnit, int[] noResidence, double[][] people) {
        double[] allUnits = new double[AGES];
        for (int[] unit : byUnit) {
            for (int age = 0; age < AGES; age++) {
                allUnits[age] += unit[age];
            }
        }
        double[] fallback = sum(allUnits) > 0 ? allUnits : known(noResidence);
        if (sum(fallback) == 0) {
            boolean anyDeaths = noResidence[AGES] > 0 || Arrays.stream(byUnit).anyMatch(unit -> unit[AGES] > 0);
            return anyDeaths ? Optional.empty() : Optional.of(new double[AGES][byUnit.length]);
        }

        double[][] deaths = new double[AGES][byUnit.length];
        for (int unit = 0; unit < byUnit.length; unit++) {
            double[] ages = known(byUnit[unit]);
            spread(byUnit[unit][AGES], sum(ages) > 0 ? ages : fallback, ages);
            for (int age = 0; age < AGES; age++) {
                deaths[age][unit] = ages[age];
            }
        }
        for (int age = 0; age < AGES; age++) {
            spread(noResidence[age], sum(deaths[age]) > 0 ? deaths[age] : people[age], deaths[age]);
        }
        double total = Arrays.stream(deaths).mapToDouble(Apportioning::sum).sum();
        for (double[] atAge : deaths) {
            spread(total > 0 ? noResidence[AGES] * sum(atAge) / total : 0, atAge, atAge);
        }
        return Optional.of(deaths);
    }

    /** Adds an amount to the cells in proportion to the weights, or evenly if they are all 0. */
    static void spread(double amount, double[] weights, double[] cells) {
        double total = amount == 0 ? 0 : sum(weights);
        for (int i = 0; amount != 0 && i < cells.length; i++) {
            cells[i] += total > 0 ? amount * weights[i] / total : amount / cells.length;
        }
    }

    private static double[] known(int[] row) {
        double[] known = new double[AGES];
        for (int age = 0; age < AGES; age++) {
            known[age] = row[age];
        }
        return known;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
