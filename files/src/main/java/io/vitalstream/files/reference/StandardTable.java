package io.vitalstream.files.reference;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.reference.StandardRates;
import io.vitalstream.files.CsvOutput;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import io.vitalstream.files.read.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Standard death rates per person-year, by period, cause group, sex and age. */
final class StandardTable implements ReferenceTable {
    private static final Columns COLUMNS = new Columns(List.of("period", "cause", "sex", "age", "rate"), List.of());

    /** No age group dies this fast, but a rate per 1,000 or 100,000 soon passes it. */
    private static final double HIGHEST_RATE = 2;

    private record Key(Period period, String cause, Sex sex) {
        @Override
        public String toString() {
            return period.id() + ", cause " + cause + ", " + Labels.of(sex);
        }
    }

    private final AgeSeries<Key> series = new AgeSeries<>();

    private final CauseGroups causes;

    StandardTable(CauseGroups causes) {
        this.causes = causes;
    }

    @Override
    public Columns columns() {
        return COLUMNS;
    }

    @Override
    public List<String> add(Row row) {
        String written = Words.word(row.text("cause"));
        // A spreadsheet takes the zero off 02100.
        String cause = causes.positionOf(written).isEmpty() && AreaCode.isDigits(written, 4) ? "0" + written : written;
        if (causes.positionOf(cause).isEmpty()) {
            throw row.invalid(
                    "cause",
                    "is neither all nor a cause group's id, such as 02100; load a new group before its standard");
        }
        if (row.number("rate") > HIGHEST_RATE) {
            throw row.invalid("rate", "is too high: give deaths per person-year, not per 1,000 or 100,000");
        }
        Key key = new Key(
                Period.of(Words.word(row.text("period")).replace('~', '-')).plain(), cause, row.knownSex());
        AgeBand band = series.add(key, row, row.number("rate"));
        return List.of(
                key.period().id(), cause, Labels.of(key.sex()), band.toString(), CsvOutput.number(row.number("rate")));
    }

    @Override
    public ReferenceLoad finish(Consumer<Refusal> refusals, Consumer<String> notes) {
        List<StandardRates> rates = new ArrayList<>();
        series.forEach(
                (key, byAge) ->
                        rates.add(new StandardRates(key.period(), key.cause(), key.sex(), AgeSchedule.of(byAge))),
                refusals);
        return new ReferenceLoad.Standards(rates);
    }
}
