package io.vitalstream.files.reference;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** People by date, area, sex and age. Each area needs both sexes, and bands that cover every age once. */
final class PopulationTable implements ReferenceTable {
    static final Columns COLUMNS = new Columns(List.of("date", "area", "sex", "age", "population"), List.of());

    private record Key(LocalDate date, AreaCode area, Sex sex) {
        Key with(Sex other) {
            return new Key(date, area, other);
        }

        @Override
        public String toString() {
            return area + ", " + Labels.of(sex) + ", " + date;
        }
    }

    private final AgeSeries<Key> series = new AgeSeries<>();

    @Override
    public Columns columns() {
        return COLUMNS;
    }

    @Override
    public void add(Row row) {
        Key key = new Key(row.date("date"), AreaCode.municipal("area", row.text("area")), ReferenceTable.knownSex(row));
        series.add(key, row, row.number("population"));
    }

    @Override
    public ReferenceLoad finish(Consumer<Refusal> refusals) {
        Map<Key, AgeSchedule> schedules = new HashMap<>();
        series.forEach(
                (key, people) -> {
                    for (Sex sex : Sex.KNOWN) {
                        if (!series.has(key.with(sex))) {
                            throw new InvalidField("sex", "there are no rows for " + Labels.of(sex));
                        }
                    }
                    schedules.put(key, AgeSchedule.of(people));
                },
                refusals);
        NavigableMap<LocalDate, NavigableMap<AreaCode, Residents>> byDate = new TreeMap<>();
        schedules.forEach((key, male) -> {
            AgeSchedule female = schedules.get(key.with(Sex.FEMALE));
            if (key.sex() == Sex.MALE && female != null) {
                byDate.computeIfAbsent(key.date(), unused -> new TreeMap<>())
                        .put(key.area(), new Residents(male, female));
            }
        });
        return new ReferenceLoad.Populations(byDate.entrySet().stream()
                .map(dated -> new Population(dated.getKey(), dated.getValue()))
                .toList());
    }
}
