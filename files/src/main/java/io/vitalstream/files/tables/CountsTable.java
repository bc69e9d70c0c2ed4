package io.vitalstream.files.tables;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Row;
import io.vitalstream.files.registrations.RegistrationRows;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a table of counts: a registration's columns without its id and dates, with a {@code count} and the
 * {@code period} that it is for. A count for whole years is spread evenly over their months.
 */
public final class CountsTable {
    public static final Columns COLUMNS = new Columns(
            List.of("area", "kind", "count"),
            List.of(
                    "period",
                    "sex",
                    "age",
                    "age_days",
                    "mother_age",
                    "cause",
                    "gestation_weeks",
                    "stillbirth_type",
                    "maternal",
                    "nationality"));

    private static final Pattern MONTH = Pattern.compile("[0-9]{4}-(0[1-9]|1[0-2])");

    private final Window window;
    private final int openFrom;
    private final ObjIntConsumer<Event> events;
    private boolean monthsSpread;
    private boolean mothersInBands;
    private boolean infantsInBands;

    /** A band of age may be open from the start of the population's open band on. */
    public CountsTable(Window window, int openFrom, ObjIntConsumer<Event> events) {
        this.window = window;
        this.openFrom = openFrom;
        this.events = events;
    }

    /**
     * The detail that a table turned out to lack. No figure that rests on it is real.
     *
     * @param months a count was for more than a month
     * @param mothersAges mothers' ages came in bands
     * @param infants deaths at 0 came together with those at 1 to 4
     */
    public record Lacks(boolean months, boolean mothersAges, boolean infants) {
        public static final Lacks NOTHING = new Lacks(false, false, false);
    }

    public Lacks lacks() {
        return new Lacks(monthsSpread, mothersInBands, infantsInBands);
    }

    public void add(Row row) {
        Kind kind = row.label("kind", Kind.class);
        AreaCode area = row.residence("area");
        Nationality nationality = RegistrationRows.nationality(row);
        int count = row.isNil("count") ? 0 : row.whole("count");
        List<YearMonth> months = months(row);
        Detail detail = RegistrationRows.detail(
                kind,
                row,
                field -> row.optional(field, name -> name.equals("age_days") ? row.whole(name) : age(row, name)));
        monthsSpread |= months.size() > 1;
        long placed = 0;
        for (int i = 0; i < months.size(); i++) {
            long due = Math.round((i + 1.0) * count / months.size());
            if (due > placed) {
                LocalDate day = months.get(i).atDay(1);
                events.accept(new Event(area, day, day, detail, nationality, false), (int) (due - placed));
            }
            placed = due;
        }
    }

    private List<YearMonth> months(Row row) {
        if (row.has("period") && MONTH.matcher(row.text("period")).matches()) {
            return List.of(YearMonth.parse(row.text("period")));
        }
        Period period = row.has("period")
                ? Period.of(row.text("period"))
                : window.period().plain();
        if (!(period instanceof Period.Calendar years)) {
            throw new InvalidField("period", "give a month (2020-07), a year or a run of years");
        }
        YearMonth first = YearMonth.of(years.firstYear(), 1);
        int length = 12 * (years.lastYear() - years.firstYear() + 1);
        int from = window.indexOf(first.atDay(1));
        boolean inside = from >= 0 && from + length <= window.begunMonths();
        if (!inside && from + length > 0 && from < window.months()) {
            throw new InvalidField(
                    "period",
                    "only some months of " + period.id() + " have passed within "
                            + window.period().id() + "; give the counts by year or by month");
        }
        return IntStream.range(0, length).mapToObj(first::plusMonths).toList();
    }

    /** The first age of a band, which stands for it as long as every figure treats its ages alike. */
    private int age(Row row, String field) {
        AgeBand band = row.band(field);
        int last = Math.min(band.until() - 1, AgeBand.OLDEST);
        if (field.equals("age")) {
            if (band.from() == 0 && last > 0 && last < 5) {
                infantsInBands = true;
                return 1;
            }
            if (DeathAges.positionOf(band.from()) != DeathAges.positionOf(last)
                    && band.from() < Math.max(1, openFrom)) {
                throw row.invalid(field, "is not within one of 0-4, 5-9 and so on, to the population's open band");
            }
            return band.from();
        }
        int youngest = Math.max(15, Math.min(49, band.from()));
        int oldest = Math.max(15, Math.min(49, last));
        if (youngest / 5 != oldest / 5) {
            throw row.invalid(field, "is not within one of 15-19 to 45-49");
        }
        mothersInBands |= youngest != oldest;
        return youngest;
    }
}
