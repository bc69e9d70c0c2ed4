package io.vitalstream.benchmarks;

import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.schemas.Cells;
import java.time.YearMonth;
import java.util.Arrays;
import org.apache.flink.api.java.tuple.Tuple3;

/** A cell as two numbers, which Flink hashes and stores most cheaply. */
final class FlinkCells {
    private static final int UNKNOWN_AREA = 100_000;
    private static final int YEAR_MONTHS = 100_000;
    private static final int KIND_AT = 56;
    private static final int SEX_AT = 52;

    private FlinkCells() {}

    /** The cell is the kind, sex, age or mother's age, and cause. */
    static Tuple3<Long, Long, Integer> change(byte[] stored, int times) {
        Event event = Cells.read(stored);
        Detail detail = event.detail();
        Integer age = detail instanceof Detail.Death death ? death.age() : detail.motherAge();
        long cause = detail instanceof Detail.Death death && death.cause() != null
                ? Long.parseLong(death.cause().text(), Character.MAX_RADIX)
                : 0;
        long area = event.area().equals(AreaCode.UNKNOWN)
                ? UNKNOWN_AREA
                : Long.parseLong(event.area().text());
        return Tuple3.of(
                area * YEAR_MONTHS + 12L * event.date().getYear() + event.date().getMonthValue() - 1,
                ((long) Totals.KINDS.indexOf(event.kind()) << KIND_AT)
                        | ((long) Totals.SEXES.indexOf(detail.sex()) << SEX_AT)
                        | ((age == null ? 0L : age + 1L) << Integer.SIZE)
                        | cause,
                times);
    }

    /** Adds a line of the job's output. */
    static void add(String line, Totals totals) {
        long[] numbers =
                Arrays.stream(line.split(" ", -1)).mapToLong(Long::parseLong).toArray();
        long area = numbers[0] / YEAR_MONTHS;
        for (int at = 1; at < numbers.length; at += 2) {
            totals.add(
                    area == UNKNOWN_AREA
                            ? AreaCode.UNKNOWN
                            : new AreaCode(Long.toString(UNKNOWN_AREA + area).substring(1)),
                    YearMonth.of(0, 1).plusMonths(numbers[0] % YEAR_MONTHS),
                    Totals.KINDS.get((int) (numbers[at] >> KIND_AT)),
                    Totals.SEXES.get((int) (numbers[at] >> SEX_AT) & 0xF),
                    (int) numbers[at + 1]);
        }
    }
}
