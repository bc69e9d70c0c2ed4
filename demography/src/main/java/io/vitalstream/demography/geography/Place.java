package io.vitalstream.demography.geography;

import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An area that gets figures, at any level.
 *
 * @param units the positions of the units that it sums
 * @param barred why it gets no figure at all, if so
 */
public record Place(
        Level level, String code, String name, List<Integer> units, Set<Flag> flags, Optional<Reason> barred) {

    public static final String NATION_CODE = "00";

    /** Adds up a quantity that is given by unit. */
    public double sum(double[] byUnit) {
        double sum = 0;
        for (int unit : units) {
            sum += byUnit[unit];
        }
        return sum;
    }
}
