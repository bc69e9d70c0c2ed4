package io.vitalstream.files.reference;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.reference.StandardRates;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

    @Override
    public Columns columns() {
        return COLUMNS;
    }

    @Override
    public void add(Row row) {
        String cause = row.text("cause").toLowerCase(Locale.ROOT);
        if (CauseGroups.OFFICIAL.positionOf(cause).isEmpty()) {
            throw row.invalid("cause", "is neither all nor a cause group's id, such as 02100");
        }
        if (row.number("rate") > HIGHEST_RATE) {
            throw row.invalid("rate", "is too high: give deaths per person-year, not per 1,000 or 100,000");
        }
        series.add(
                new Key(Period.of(row.text("period")), cause, ReferenceTable.knownSex(row)), row, row.number("rate"));
    }

    @Override
    public ReferenceLoad finish(Consumer<Refusal> refusals) {
        List<StandardRates> rates = new ArrayList<>();
        series.forEach(
                (key, byAge) ->
                        rates.add(new StandardRates(key.period(), key.cause(), key.sex(), AgeSchedule.of(byAge))),
                refusals);
        return new ReferenceLoad.Standards(rates);
    }
}
