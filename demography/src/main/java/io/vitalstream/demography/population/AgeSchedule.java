package io.vitalstream.demography.population;

import io.vitalstream.demography.InvalidField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for each of a run of age bands that covers every age once: people, or death rates. */
public final class AgeSchedule {
    private final int[] starts;
    private final double[] values;

    private AgeSchedule(int[] starts, double[] values) {
        this.starts = starts;
        this.values = values;
    }

    /** Refuses a gap, an overlap, a last band that is not open, and a value that is negative or not finite. */
    public static AgeSchedule of(Map<AgeBand, Double> byBand) {
        List<Map.Entry<AgeBand, Double>> bands = new ArrayList<>(byBand.entrySet());
        bands.sort(Map.Entry.comparingByKey(Comparator.comparingInt(AgeBand::from)));
        int[] starts = new int[bands.size()];
        double[] values = new double[bands.size()];
        int next = 0;
        for (int i = 0; i < starts.length; i++) {
            AgeBand band = bands.get(i).getKey();
            if (band.from() > next) {
                throw new InvalidField("age", "there is no row for age " + new AgeBand(next, band.from()));
            }
            if (band.from() < next) {
                throw new InvalidField(
                        "age", "age " + band + " overlaps " + bands.get(i - 1).getKey());
            }
            starts[i] = band.from();
            values[i] = bands.get(i).getValue();
            if (!(values[i] >= 0) || Double.isInfinite(values[i])) {
                throw new InvalidField("age", "the value at age " + band + " is " + values[i]);
            }
            next = band.until();
        }
        if (next != AgeBand.OPEN) {
            throw new InvalidField("age", "there is no row for age " + next + "+: the last band must be open");
        }
        return new AgeSchedule(starts, values);
    }

    public int size() {
        return starts.length;
    }

    public AgeBand band(int index) {
        return new AgeBand(starts[index], index + 1 < starts.length ? starts[index + 1] : AgeBand.OPEN);
    }

    public double value(int index) {
        return values[index];
    }

    public int openFrom() {
        return starts[starts.length - 1];
    }

    /** The sum within a band. A band that it cuts is spread evenly, and the open band over five years. */
    public double sum(AgeBand band) {
        double sum = 0;
        for (int i = 0; i < starts.length && starts[i] < band.until(); i++) {
            int end = i + 1 < starts.length ? starts[i + 1] : starts[i] + 5;
            int overlap = Math.min(end, band.until()) - Math.max(starts[i], band.from());
            if (overlap == end - starts[i]) {
                sum += values[i];
            } else if (overlap > 0) {
                sum += values[i] * overlap / (end - starts[i]);
            }
        }
        return sum;
    }

    /** True if {@link #sum} needs no spreading for this band. */
    public boolean resolves(AgeBand band) {
        return Arrays.binarySearch(starts, band.from()) >= 0
                && (band.isOpen() || Arrays.binarySearch(starts, band.until()) >= 0);
    }

    public AgeSchedule times(double factor) {
        return new AgeSchedule(
                starts, Arrays.stream(values).map(value -> value * factor).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AgeSchedule same
                && Arrays.equals(starts, same.starts)
                && Arrays.equals(values, same.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(starts) + Arrays.hashCode(values);
    }
}
