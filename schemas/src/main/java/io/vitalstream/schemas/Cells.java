package io.vitalstream.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Maternal;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.registration.StillbirthType;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of an event: 24 bytes that sort by area, then date. Two events are the same to the counts exactly
 * when their cells are equal.
 *
 * <pre>
 *  0  area (3)    3  days since 1900 (3)    6  days to notification (3)
 *  9  kind   10  sex   11  nationality   12  simulated   13  age   14  days of age (2)
 * 16  mother's age   17  weeks of gestation   18  stillbirth type, or maternal   19  cause (5, ASCII)
 * </pre>
 *
 * An optional number is stored as one more than its value, and 0 is unknown. An enum is stored as its position in the
 * lists below, which may only be added to.
 */
public final class Cells {
    public static final int LENGTH = 24;

    private static final long DAY_ZERO = LocalDate.of(1900, 1, 1).toEpochDay();
    private static final int CAUSE_AT = 19;
    private static final int UNKNOWN_AREA = 100_000;
    private static final int ABROAD = 100_001;
    private static final List<Kind> KINDS =
            List.of(Kind.BIRTH, Kind.DEATH, Kind.STILLBIRTH, Kind.MARRIAGE, Kind.DIVORCE);
    private static final List<Sex> SEXES = List.of(Sex.MALE, Sex.FEMALE, Sex.UNKNOWN);
    private static final List<Nationality> NATIONALITIES = List.of(Nationality.JAPANESE, Nationality.FOREIGN);
    private static final List<StillbirthType> TYPES = List.of(StillbirthType.SPONTANEOUS, StillbirthType.INDUCED);
    private static final List<Maternal> MATERNAL = List.of(Maternal.NO, Maternal.MATERNAL, Maternal.LATE);

    /** Made on first use. They are immutable, so threads may race for one. */
    private static final AreaCode[] CODES = new AreaCode[UNKNOWN_AREA];

    /** The days of 256 years, and the causes last seen under each hash, kept in the same way. */
    private static final LocalDate[] DATES = new LocalDate[256 * 366];

    private static final Cause[] CAUSES = new Cause[4093];

    private record Cause(long packed, IcdCode code) {}

    private Cells() {}

    public static byte[] write(Event event) {
        byte[] cell = Arrays.copyOf(before(event.area(), event.date()), LENGTH);
        put(cell, 6, 3, (int) ChronoUnit.DAYS.between(event.date(), event.notifiedOn()));
        put(cell, 9, 1, KINDS.indexOf(event.kind()));
        put(cell, 10, 1, SEXES.indexOf(event.detail().sex()));
        put(cell, 11, 1, NATIONALITIES.indexOf(event.nationality()));
        put(cell, 12, 1, event.simulated() ? 1 : 0);
        putOptional(cell, 16, 1, event.detail().motherAge());
        if (event.detail() instanceof Detail.Death death) {
            putOptional(cell, 13, 1, death.age());
            putOptional(cell, 14, 2, death.ageDays());
            putOptional(cell, 18, 1, death.maternal() == null ? null : MATERNAL.indexOf(death.maternal()));
            byte[] cause =
                    death.cause() == null ? new byte[0] : death.cause().text().getBytes(UTF_8);
            System.arraycopy(cause, 0, cell, CAUSE_AT, cause.length);
        } else if (event.detail() instanceof Detail.Stillbirth still) {
            putOptional(cell, 17, 1, still.gestationWeeks());
            putOptional(cell, 18, 1, still.type() == null ? null : TYPES.indexOf(still.type()));
        }
        return cell;
    }

    /** A key that sorts just before all the area's cells of this date. */
    public static byte[] before(AreaCode area, LocalDate date) {
        byte[] prefix = new byte[6];
        if (area.equals(AreaCode.UNKNOWN) || area.equals(AreaCode.ABROAD)) {
            put(prefix, 0, 3, area.equals(AreaCode.UNKNOWN) ? UNKNOWN_AREA : ABROAD);
        } else {
            put(prefix, 0, 3, Integer.parseInt(area.text()));
        }
        put(prefix, 3, 3, (int) Math.max(0, date.toEpochDay() - DAY_ZERO));
        return prefix;
    }

    public static AreaCode area(byte[] cell) {
        int area = get(cell, 0, 3);
        if (area >= UNKNOWN_AREA) {
            return area == UNKNOWN_AREA ? AreaCode.UNKNOWN : AreaCode.ABROAD;
        }
        if (CODES[area] == null) {
            CODES[area] = new AreaCode(Integer.toString(100_000 + area).substring(1));
        }
        return CODES[area];
    }

    public static LocalDate date(byte[] cell) {
        return day(get(cell, 3, 3));
    }

    private static LocalDate day(int number) {
        LocalDate known = number < DATES.length ? DATES[number] : null;
        if (known == null) {
            known = LocalDate.ofEpochDay(DAY_ZERO + number);
            if (number < DATES.length) {
                DATES[number] = known;
            }
        }
        return known;
    }

    private static IcdCode cause(byte[] cell) {
        long packed = ((long) get(cell, CAUSE_AT, 4) << Byte.SIZE) | get(cell, CAUSE_AT + 4, 1);
        int slot = Math.floorMod(packed, CAUSES.length);
        Cause known = CAUSES[slot];
        if (known == null || known.packed() != packed) {
            known = new Cause(packed, new IcdCode(new String(cell, CAUSE_AT, LENGTH - CAUSE_AT, UTF_8).trim()));
            CAUSES[slot] = known;
        }
        return known.code();
    }

    public static Event read(byte[] cell) {
        LocalDate date = date(cell);
        return new Event(
                area(cell),
                date,
                day(get(cell, 3, 3) + get(cell, 6, 3)),
                detail(cell),
                NATIONALITIES.get(cell[11]),
                cell[12] == 1);
    }

    private static Detail detail(byte[] cell) {
        Kind kind = KINDS.get(cell[9]);
        Sex sex = SEXES.get(cell[10]);
        Integer variety = getOptional(cell, 18, 1);
        return switch (kind) {
            case BIRTH -> new Detail.Birth(sex, getOptional(cell, 16, 1));
            case DEATH ->
                new Detail.Death(
                        sex,
                        getOptional(cell, 13, 1),
                        getOptional(cell, 14, 2),
                        cell[CAUSE_AT] == 0 ? null : cause(cell),
                        variety == null ? null : MATERNAL.get(variety));
            case STILLBIRTH ->
                new Detail.Stillbirth(
                        sex,
                        getOptional(cell, 16, 1),
                        getOptional(cell, 17, 1),
                        variety == null ? null : TYPES.get(variety));
            case MARRIAGE, DIVORCE -> new Detail.Union(kind);
        };
    }

    private static void putOptional(byte[] cell, int at, int width, @Nullable Integer value) {
        put(cell, at, width, value == null ? 0 : value + 1);
    }

    private static @Nullable Integer getOptional(byte[] cell, int at, int width) {
        int stored = get(cell, at, width);
        return stored == 0 ? null : stored - 1;
    }

    private static void put(byte[] cell, int at, int width, int value) {
        for (int i = 0; i < width; i++) {
            cell[at + i] = (byte) (value >> (8 * (width - 1 - i)));
        }
    }

    private static int get(byte[] cell, int at, int width) {
        int value = 0;
        for (int i = 0; i < width; i++) {
            value = (value << 8) | (cell[at + i] & 0xFF);
        }
        return value;
    }
}
