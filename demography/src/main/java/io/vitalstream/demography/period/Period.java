package io.vitalstream.demography.period;

import io.vitalstream.demography.InvalidField;
import java.time.YearMonth;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A run of whole months that figures are published for. */
public sealed interface Period {
    Period ROLLING_5Y = new Rolling(5);
    Period ROLLING_3Y = new Rolling(3);

    String id();

    Basis basis();

    /** The months that the period covers during the given month. */
    Window windowIn(YearMonth current);

    /** The same months with the usual priors. A loaded standard belongs to this. */
    Period plain();

    /** Reads {@code 2020}, {@code 2018-2022}, {@code rolling-5y} or {@code rolling-3y}, each with {@code .medical-area} after it or not. */
    static Period of(String id) {
        return id.endsWith(ByMedicalArea.SUFFIX)
                ? new ByMedicalArea(plainOf(id.substring(0, id.length() - ByMedicalArea.SUFFIX.length())))
                : plainOf(id);
    }

    private static Period plainOf(String id) {
        if (id.equals(ROLLING_5Y.id())) {
            return ROLLING_5Y;
        }
        if (id.equals(ROLLING_3Y.id())) {
            return ROLLING_3Y;
        }
        Matcher years = Calendar.ID.matcher(id);
        if (!years.matches()) {
            throw new InvalidField(
                    "period",
                    "'" + id + "' is not a period: use a year (2020), a run of years (2018-2022), rolling-5y or"
                            + " rolling-3y");
        }
        int first = Integer.parseInt(years.group(1));
        Period period = new Calendar(first, years.group(2) == null ? first : Integer.parseInt(years.group(2)));
        if (!period.id().equals(id)) {
            throw new InvalidField("period", "write a period of one year as " + period.id());
        }
        return period;
    }

    /** Another period's months, with fertility's priors fitted by medical area, as in the edition for 1993–97. */
    record ByMedicalArea(Period plain) implements Period {
        private static final String SUFFIX = ".medical-area";

        @Override
        public String id() {
            return plain.id() + SUFFIX;
        }

        @Override
        public Basis basis() {
            return plain.basis();
        }

        @Override
        public Window windowIn(YearMonth current) {
            Window months = plain.windowIn(current);
            return new Window(this, months.first(), months.last(), months.begunMonths());
        }
    }

    /** Calendar years, on the official basis. */
    record Calendar(int firstYear, int lastYear) implements Period {
        private static final Pattern ID = Pattern.compile("([0-9]{4})(?:-([0-9]{4}))?");
        private static final int MOST_YEARS = 50;

        public Calendar {
            if (lastYear < firstYear) {
                throw new InvalidField("period", "the period ends in " + lastYear + ", before it begins");
            }
            if (firstYear < 1900 || lastYear > 2200 || lastYear - firstYear >= MOST_YEARS) {
                throw new InvalidField(
                        "period", "a period lies within 1900 to 2200, and has at most " + MOST_YEARS + " years");
            }
        }

        @Override
        public String id() {
            return firstYear == lastYear ? Integer.toString(firstYear) : firstYear + "-" + lastYear;
        }

        @Override
        public Basis basis() {
            return Basis.OFFICIAL;
        }

        @Override
        public Period plain() {
            return this;
        }

        @Override
        public Window windowIn(YearMonth current) {
            return Window.of(this, YearMonth.of(firstYear, 1), YearMonth.of(lastYear, 12), current);
        }
    }

    /** The current month and those before it, on the live basis. */
    record Rolling(int years) implements Period {
        @Override
        public String id() {
            return "rolling-" + years + "y";
        }

        @Override
        public Basis basis() {
            return Basis.LIVE;
        }

        @Override
        public Period plain() {
            return this;
        }

        @Override
        public Window windowIn(YearMonth current) {
            return Window.of(this, current.minusMonths(12L * years - 1), current, current);
        }
    }
}
