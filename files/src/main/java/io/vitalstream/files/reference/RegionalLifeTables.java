package io.vitalstream.files.reference;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.reference.RegionalLifeTable;
import io.vitalstream.files.CsvOutput;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Published life tables, as lx and Tx at exact ages. Ages other than 0, 1, 5, 10 … 95 are not needed. */
final class RegionalLifeTables implements ReferenceTable {
    private static final Columns COLUMNS = new Columns(List.of("year", "region", "sex", "age", "lx", "tx"), List.of());

    private record Key(int year, String region, Sex sex) {
        @Override
        public String toString() {
            return "region " + region + ", " + Labels.of(sex) + ", " + year;
        }
    }

    private final AgeSeries<Key> survivors = new AgeSeries<>();
    private final AgeSeries<Key> yearsAhead = new AgeSeries<>();

    @Override
    public Columns columns() {
        return COLUMNS;
    }

    @Override
    public List<String> header() {
        return List.of("year", "region", "sex", "age", "lx", "Tx");
    }

    @Override
    public List<String> add(Row row) {
        // A spreadsheet takes the zero off 01 and 01100.
        String region = row.text("region").replaceFirst("^([0-9]|[0-9]{4})$", "0$1");
        if (!AreaCode.isDigits(region, 2) && !AreaCode.isDigits(region, 5)) {
            throw row.invalid("region", "is not 00, a prefecture's two digits or a city's five");
        }
        if (row.whole("year") < 1900 || row.whole("year") > 2200) {
            throw row.invalid("year", "is not a year from 1900 to 2200");
        }
        // The ministry's tables write a prefecture as 31000.
        Key key = new Key(row.whole("year"), region.replaceFirst("^(..)000$", "$1"), row.knownSex());
        double ahead = row.number("tx");
        survivors.add(key, row, row.number("lx"));
        AgeBand band = yearsAhead.add(key, row, ahead);
        return List.of(
                Integer.toString(key.year()),
                key.region(),
                Labels.of(key.sex()),
                Integer.toString(band.from()),
                CsvOutput.number(row.number("lx")),
                CsvOutput.number(ahead));
    }

    @Override
    public ReferenceLoad finish(Consumer<Refusal> refusals, Consumer<String> notes) {
        Map<Key, Map<AgeBand, Double>> ahead = new HashMap<>();
        yearsAhead.forEach(ahead::put, refusals);
        List<RegionalLifeTable> tables = new ArrayList<>();
        survivors.forEach(
                (key, lx) -> tables.add(new RegionalLifeTable(
                        key.year(), key.region(), key.sex(), abridged(lx), abridged(requireNonNull(ahead.get(key))))),
                refusals);
        return new ReferenceLoad.LifeTables(tables);
    }

    private static List<Double> abridged(Map<AgeBand, Double> column) {
        Map<Integer, Double> byStart = new HashMap<>();
        column.forEach((band, value) -> {
            if (byStart.put(band.from(), value) != null) {
                throw new InvalidField("age", "two rows start at age " + band.from());
            }
        });
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < RegionalLifeTable.AGES; i++) {
            int age = DeathAges.band(i).from();
            Double value = byStart.get(age);
            if (value == null) {
                throw new InvalidField("age", "there is no row for age " + age);
            }
            values.add(value);
        }
        return values;
    }
}
