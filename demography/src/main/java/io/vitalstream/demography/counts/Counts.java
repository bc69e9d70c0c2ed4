package io.vitalstream.demography.counts;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Nationality;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/**
 * One area's events in one period. Only Japanese nationals are in the rows; foreign nationals have a total apart.
 *
 * <p>The counts are a set of rows of integers, each named by a {@link Row}. A row that is absent is all zeros.
 */
public final class Counts {

    /** What a row counts, and along which axis. */
    public enum Series {
        /** Births, along {@link MotherAges}. */
        BIRTHS_BY_MOTHER_AGE,
        /** Deaths of one cause group, along {@link DeathAges}. */
        DEATHS_BY_AGE,
        /** Deaths in the three months after the period's midpoint, along {@link DeathAges}. */
        QUARTER_DEATHS_BY_AGE,
        /** Events of one kind by month, from {@link CountingPlan#EARLIER_MONTHS} months before the period. */
        EVENTS_BY_MONTH,
        /** One number: the period's events of one kind among foreign nationals. */
        FOREIGN_EVENTS,
        /** One number: the simulated events of one kind that are in the other rows. */
        SIMULATED_EVENTS
    }

    /**
     * The name of a row.
     *
     * @param cause a position in the plan's cause groups; all causes outside {@link Series#DEATHS_BY_AGE}
     */
    public record Row(Series series, Kind kind, Sex sex, int cause) {
        private static final Comparator<Row> ORDER = Comparator.comparing(Row::series)
                .thenComparing(Row::kind)
                .thenComparing(Row::sex)
                .thenComparingInt(Row::cause);

        public static Row births(Sex sex) {
            return new Row(Series.BIRTHS_BY_MOTHER_AGE, Kind.BIRTH, sex, CauseGroups.ALL);
        }

        public static Row deaths(Sex sex, int cause) {
            return new Row(Series.DEATHS_BY_AGE, Kind.DEATH, sex, cause);
        }

        public static Row quarterDeaths(Sex sex) {
            return new Row(Series.QUARTER_DEATHS_BY_AGE, Kind.DEATH, sex, CauseGroups.ALL);
        }

        public static Row monthly(Kind kind, Sex sex) {
            return new Row(Series.EVENTS_BY_MONTH, kind, sex, CauseGroups.ALL);
        }

        private static Row total(Series series, Kind kind) {
            return new Row(series, kind, Sex.UNKNOWN, CauseGroups.ALL);
        }
    }

    private final CountingPlan plan;
    private final Map<Row, int[]> rows = new HashMap<>();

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
                writable(Row.total(Series.FOREIGN_EVENTS, event.kind()))[0] += times;
            }
            return;
        }
        writable(Row.monthly(event.kind(), event.detail().sex()))[month + CountingPlan.EARLIER_MONTHS] += times;
        if (event.simulated()) {
            writable(Row.total(Series.SIMULATED_EVENTS, event.kind()))[0] += times;
        }
        if (month >= 0 && event.detail() instanceof Detail.Birth birth) {
            writable(Row.births(birth.sex()))[MotherAges.positionOf(birth.motherAge())] += times;
        } else if (month >= 0 && event.detail() instanceof Detail.Death death) {
            addDeath(death, month - window.months() / 2, times);
        }
    }

    private void addDeath(Detail.Death death, int monthsAfterMidpoint, int times) {
        int age = DeathAges.positionOf(death.age());
        for (int cause = 0; cause < plan.causes().size(); cause++) {
            if (plan.causes().get(cause).contains(death.cause())) {
                writable(Row.deaths(death.sex(), cause))[age] += times;
            }
        }
        if (monthsAfterMidpoint >= 0 && monthsAfterMidpoint < 3) {
            writable(Row.quarterDeaths(death.sex()))[age] += times;
        }
    }

    /** Adds a row of numbers. Trailing zeros may be left off. */
    public void add(Row row, int[] values) {
        int[] sums = writable(row);
        for (int i = 0; i < values.length; i++) {
            sums[i] += values[i];
        }
    }

    public void addAll(Counts other) {
        other.rows.forEach(this::add);
    }

    /** A copy of a row. */
    public int[] get(Row row) {
        int[] values = rows.get(row);
        return values == null ? new int[length(row.series())] : values.clone();
    }

    /** The rows that are not all zeros, in a fixed order. */
    public List<Row> rows() {
        return rows.keySet().stream()
                .filter(row -> Arrays.stream(get(row)).anyMatch(count -> count != 0))
                .sorted(Row.ORDER)
                .toList();
    }

    /** A 64-bit digest of some rows, the same in every run. The digests of two areas add up to that of their sum. */
    public long digest(Predicate<Row> included) {
        long digest = 0;
        for (Map.Entry<Row, int[]> entry : rows.entrySet()) {
            Row row = entry.getKey();
            if (included.test(row)) {
                long name = (long) Objects.hash(
                                row.series().name(),
                                row.kind().name(),
                                row.sex().name())
                        << 32;
                SplittableRandom weights = new SplittableRandom(name + row.cause());
                for (int count : entry.getValue()) {
                    digest += weights.nextLong() * count;
                }
            }
        }
        return digest;
    }

    /** Events of one kind and any sex, in a month counted from the period's first. */
    public int inMonth(Kind kind, int month) {
        int sum = 0;
        for (Sex sex : Sex.values()) {
            int[] values = rows.get(Row.monthly(kind, sex));
            sum += values == null ? 0 : values[month + CountingPlan.EARLIER_MONTHS];
        }
        return sum;
    }

    /** The period's events of one kind. */
    public long total(Kind kind) {
        long sum = 0;
        for (Sex sex : Sex.values()) {
            int[] values = rows.get(Row.monthly(kind, sex));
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
                .mapToLong(kind -> get(Row.total(series, kind))[0])
                .sum();
    }

    private int[] writable(Row row) {
        return rows.computeIfAbsent(row, unused -> new int[length(row.series())]);
    }

    private int length(Series series) {
        return switch (series) {
            case BIRTHS_BY_MOTHER_AGE -> MotherAges.SIZE;
            case DEATHS_BY_AGE, QUARTER_DEATHS_BY_AGE -> DeathAges.SIZE;
            case EVENTS_BY_MONTH -> CountingPlan.EARLIER_MONTHS + plan.window().months();
            case FOREIGN_EVENTS, SIMULATED_EVENTS -> 1;
        };
    }
}
