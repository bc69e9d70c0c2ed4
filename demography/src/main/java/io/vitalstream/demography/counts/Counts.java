package io.vitalstream.demography.counts;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Nationality;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One area's events in one period. Only Japanese nationals are in the rows; foreign nationals have a total apart.
 *
 * <p>The counts are a set of rows of integers, each named by a {@link CountsRow}. A row that is absent is all zeros.
 */
public final class Counts {

    private final CountingPlan plan;
    private final Map<CountsRow, int[]> rows = new HashMap<>();

    /** Null once any row has been written to. A fit asks for them many times, and few areas change between two fits. */
    private @Nullable Digests digests;

    private static final class Digests {
        private final CountsRow[] names;
        private final long[] values;

        Digests(Map<CountsRow, int[]> rows) {
            names = rows.keySet().toArray(CountsRow[]::new);
            values = new long[names.length];
            for (int row = 0; row < names.length; row++) {
                SplittableRandom weights = new SplittableRandom(names[row].seed());
                for (int count : requireNonNull(rows.get(names[row]))) {
                    values[row] += weights.nextLong() * count;
                }
            }
        }
    }

    public Counts(CountingPlan plan) {
        this.plan = plan;
    }

    public CountingPlan plan() {
        return plan;
    }

    /** Counts an event this many times, if the plan takes it. A negative number takes it back. */
    public void add(Event event, int times) {
        Window window = plan.window();
        if (!plan.covers(event.date()) || !window.period().basis().counts(event.date(), event.notifiedOn())) {
            return;
        }
        int month = window.indexOf(event.date());
        if (event.nationality() == Nationality.FOREIGN) {
            if (month >= 0) {
                writable(CountsRow.total(Series.FOREIGN_EVENTS, event.kind()))[0] += times;
            }
            return;
        }
        writable(CountsRow.monthly(event.kind(), event.detail().sex()))[month + CountingPlan.EARLIER_MONTHS] += times;
        if (event.simulated()) {
            writable(CountsRow.total(Series.SIMULATED_EVENTS, event.kind()))[0] += times;
        }
        if (month < 0) {
            return;
        }
        for (Subset subset : Subset.of(event.detail())) {
            writable(CountsRow.monthly(subset))[month] += times;
        }
        if (event.detail() instanceof Detail.Birth birth) {
            int age = MotherAges.positionOf(birth.motherAge());
            writable(CountsRow.births(birth.sex()))[age] += times;
            writable(CountsRow.yearlyBirths())[month / 12 * MotherAges.SIZE + age] += times;
        } else if (event.detail() instanceof Detail.Death death) {
            addDeath(death, month - window.months() / 2, times);
        }
    }

    private void addDeath(Detail.Death death, int monthsAfterMidpoint, int times) {
        int age = DeathAges.positionOf(death.age());
        for (CauseGroup cause : plan.causes().list()) {
            if (cause.contains(death.cause())) {
                writable(CountsRow.deaths(death.sex(), cause))[age] += times;
                if (death.isInfant()) {
                    writable(CountsRow.infantDeaths(death.sex(), cause))[InfantAges.positionOf(death.ageDays())] +=
                            times;
                }
            }
        }
        if (death.cause() == null) {
            writable(CountsRow.deathsOfUnknownCause(death.sex()))[age] += times;
            if (death.isInfant()) {
                writable(CountsRow.infantDeathsOfUnknownCause())[InfantAges.positionOf(death.ageDays())] += times;
            }
        }
        if (monthsAfterMidpoint >= 0 && monthsAfterMidpoint < 3) {
            writable(CountsRow.quarterDeaths(death.sex()))[age] += times;
        }
    }

    /** Adds a row of numbers. Trailing zeros may be left off. */
    public void add(CountsRow row, int[] values) {
        int[] sums = writable(row);
        for (int i = 0; i < values.length; i++) {
            sums[i] += values[i];
        }
    }

    public void addAll(Counts other) {
        other.rows.forEach(this::add);
    }

    /** Takes back some rows of counts that were added. */
    public void subtractAll(Counts other, Predicate<CountsRow> included) {
        other.rows.forEach((row, values) -> {
            if (included.test(row)) {
                int[] sums = writable(row);
                for (int i = 0; i < values.length; i++) {
                    sums[i] -= values[i];
                }
            }
        });
    }

    public void addAll(Counts other, Predicate<CountsRow> included) {
        other.rows.forEach((row, values) -> {
            if (included.test(row)) {
                add(row, values);
            }
        });
    }

    /** A copy of a row. */
    public int[] get(CountsRow row) {
        int[] values = rows.get(row);
        return values == null ? new int[row.series().length(plan.window())] : values.clone();
    }

    /** The row itself, which is not to be written to; or these zeros if there is none. */
    public int[] view(CountsRow row, int[] zeros) {
        return rows.getOrDefault(row, zeros);
    }

    /** The rows that are not all zeros, in a fixed order. */
    public List<CountsRow> rows() {
        return rows.keySet().stream()
                .filter(row -> Arrays.stream(get(row)).anyMatch(count -> count != 0))
                .sorted(CountsRow.ORDER)
                .toList();
    }

    /** A 64-bit digest of some rows, the same in every run. The digests of two areas add up to that of their sum. */
    public long digest(Predicate<CountsRow> included) {
        if (digests == null) {
            digests = new Digests(rows);
        }
        long digest = 0;
        for (int row = 0; row < digests.names.length; row++) {
            digest += included.test(digests.names[row]) ? digests.values[row] : 0;
        }
        return digest;
    }

    /** Events of one kind and any sex, in a month counted from the period's first. */
    public int inMonth(Kind kind, int month) {
        int sum = 0;
        for (Sex sex : Sex.values()) {
            int[] values = rows.get(CountsRow.monthly(kind, sex));
            sum += values == null ? 0 : values[month + CountingPlan.EARLIER_MONTHS];
        }
        return sum;
    }

    /** Counted from the period's first month; the period's length if there is none. */
    public int firstMonthWith(Kind kind) {
        return IntStream.range(-CountingPlan.EARLIER_MONTHS, plan.window().months())
                .filter(month -> inMonth(kind, month) != 0)
                .findFirst()
                .orElse(plan.window().months());
    }

    public int inMonth(Subset subset, int month) {
        int[] values = rows.get(CountsRow.monthly(subset));
        return values == null ? 0 : values[month];
    }

    /** The period's events of one kind. */
    public long total(Kind kind) {
        long sum = 0;
        for (Sex sex : Sex.values()) {
            int[] values = rows.get(CountsRow.monthly(kind, sex));
            for (int i = CountingPlan.EARLIER_MONTHS; values != null && i < values.length; i++) {
                sum += values[i];
            }
        }
        return sum;
    }

    /** The period's events of every kind. */
    public long total() {
        return Arrays.stream(Kind.values()).mapToLong(this::total).sum();
    }

    public long foreign() {
        return sumOverKinds(Series.FOREIGN_EVENTS);
    }

    public long simulated() {
        return sumOverKinds(Series.SIMULATED_EVENTS);
    }

    private long sumOverKinds(Series series) {
        return Arrays.stream(Kind.values())
                .mapToLong(kind -> get(CountsRow.total(series, kind))[0])
                .sum();
    }

    private int[] writable(CountsRow row) {
        digests = null;
        int[] values = rows.get(row);
        if (values == null) {
            values = new int[row.series().length(plan.window())];
            rows.put(row.shared(), values);
        }
        return values;
    }
}
