package io.vitalstream.demography.population;

import io.vitalstream.demography.InvalidField;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Completed years from {@code from} up to, but not including, {@code until}. */
public record AgeBand(int from, int until) {
    /** The {@code until} of a band with no upper end. */
    public static final int OPEN = Integer.MAX_VALUE;

    /** No age above this is taken as true. */
    public static final int OLDEST = 130;

    public static final AgeBand EVERY_AGE = new AgeBand(0, OPEN);

    private static final Pattern TEXT = Pattern.compile("([0-9]{1,3})(?:-([0-9]{1,3})|(\\+))?");

    public AgeBand {
        if (from < 0 || from > OLDEST || until <= from || (until > OLDEST + 1 && until != OPEN)) {
            throw new InvalidField("age", "a band runs upwards, within 0 to " + OLDEST);
        }
    }

    /** Reads {@code 7}, {@code 5-9} or {@code 100+}. */
    public static AgeBand parse(String text) {
        Matcher band = TEXT.matcher(text);
        if (!band.matches()) {
            throw new InvalidField("age", "'" + text + "' is not an age (7), a band (5-9) or an open band (100+)");
        }
        int from = Integer.parseInt(band.group(1));
        if (band.group(3) != null) {
            return new AgeBand(from, OPEN);
        }
        return new AgeBand(from, (band.group(2) == null ? from : Integer.parseInt(band.group(2))) + 1);
    }

    /** 0–4, 5–9 and so on, to an open band from this multiple of five. */
    public static List<AgeBand> fiveYearsTo(int top) {
        return IntStream.rangeClosed(0, top / 5)
                .mapToObj(i -> new AgeBand(5 * i, 5 * i == top ? OPEN : 5 * i + 5))
                .toList();
    }

    public static AgeBand single(int age) {
        return new AgeBand(age, age + 1);
    }

    public boolean isOpen() {
        return until == OPEN;
    }

    @Override
    public String toString() {
        if (isOpen()) {
            return from + "+";
        }
        return until == from + 1 ? Integer.toString(from) : from + "-" + (until - 1);
    }
}
