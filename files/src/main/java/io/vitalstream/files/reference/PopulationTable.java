package io.vitalstream.files.reference;

import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.files.CsvOutput;
import io.vitalstream.files.official.OfficialPopulation;
import io.vitalstream.files.read.Columns;
import io.vitalstream.files.read.Refusal;
import io.vitalstream.files.read.Row;
import io.vitalstream.files.read.Table;
import io.vitalstream.files.read.Words;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** People by date, area, sex and age. Each area needs both sexes, and bands that cover every age once. */
final class PopulationTable implements ReferenceTable {
    static final List<String> HEADER = List.of("date", "area", "sex", "age", "population");
    static final Columns COLUMNS = new Columns(HEADER, List.of("nationality"));

    private static final int MOST_CODES_NAMED = 8;

    private record Key(LocalDate date, AreaCode area, Sex sex) {
        Key with(Sex other) {
            return new Key(date, area, other);
        }

        @Override
        public String toString() {
            return area + ", " + Labels.of(sex) + ", " + date;
        }
    }

    private final ReferenceData inForce;
    private final AgeSeries<Key> series = new AgeSeries<>();
    private final Map<Key, Double> unknownAge = new HashMap<>();
    private final Set<LocalDate> withForeigners = new TreeSet<>();

    PopulationTable(ReferenceData inForce) {
        this.inForce = inForce;
    }

    @Override
    public Columns columns() {
        return COLUMNS;
    }

    @Override
    public List<String> header() {
        return HEADER;
    }

    @Override
    public Table prepare(Table table, ReferenceData inForce) {
        return ReferenceTable.super.prepare(table, inForce).or(OfficialPopulation.people());
    }

    @Override
    public List<String> add(Row row) {
        Key key = new Key(row.date("date"), row.municipality("area"), row.knownSex());
        if (!row.raw("population").isEmpty() && !row.has("population") && !row.isNil("population")) {
            throw row.invalid(
                    "population", "says that the number is not known; give a number, or leave the whole area out");
        }
        double people = row.isNil("population") ? 0 : row.number("population");
        boolean everyone = row.has("nationality")
                && List.of("all", "総数", "国籍総数", "総計").contains(Words.word(row.text("nationality")));
        if (!everyone && row.optional("nationality", Nationality.class) == Nationality.FOREIGN) {
            throw row.invalid("nationality", "enters no rate; give the rows of Japanese nationals alone");
        }
        String age = "unknown";
        if (List.of(age, "不詳", "年齢不詳", "不明").contains(Words.word(row.text("age")))) {
            if (unknownAge.putIfAbsent(key, people) != null) {
                throw row.invalid("age", "is given twice for " + key);
            }
            series.begin(key, row);
        } else {
            age = series.add(key, row, people).toString();
        }
        if (everyone) {
            withForeigners.add(key.date());
        }
        return List.of(key.date().toString(), key.area().text(), Labels.of(key.sex()), age, CsvOutput.number(people));
    }

    @Override
    public ReferenceLoad finish(Consumer<Refusal> refusals, Consumer<String> notes) {
        Map<Key, AgeSchedule> schedules = new HashMap<>();
        series.forEach((key, people) -> schedules.put(key, schedule(key, people)), refusals);
        NavigableMap<LocalDate, NavigableMap<AreaCode, Residents>> byDate = new TreeMap<>();
        schedules.forEach((key, male) -> {
            AgeSchedule female = schedules.get(key.with(Sex.FEMALE));
            if (key.sex() == Sex.MALE && female != null) {
                byDate.computeIfAbsent(key.date(), unused -> new TreeMap<>())
                        .put(key.area(), new Residents(male, female));
            }
        });
        List<Population> populations = byDate.entrySet().stream()
                .map(dated -> new Population(dated.getKey(), dated.getValue(), withForeigners.contains(dated.getKey())))
                .toList();
        populations.forEach(population -> describe(population, notes));
        return new ReferenceLoad.Populations(populations);
    }

    /** People of unknown age have events of known age, so leaving them out would raise every rate. */
    private AgeSchedule schedule(Key key, Map<AgeBand, Double> people) {
        for (Sex sex : Sex.KNOWN) {
            if (!series.has(key.with(sex))) {
                throw new InvalidField("sex", "there are no rows for " + Labels.of(sex));
            }
        }
        AgeSchedule known = AgeSchedule.of(people);
        double unknown = unknownAge.getOrDefault(key, 0.0);
        double total = known.sum(AgeBand.EVERY_AGE);
        if (unknown > 0 && total == 0) {
            throw new InvalidField("age", "everyone is of unknown age");
        }
        return unknown > 0 ? known.times((total + unknown) / total) : known;
    }

    private void describe(Population population, Consumer<String> notes) {
        double unknown = unknownAge.entrySet().stream()
                .filter(entry -> entry.getKey().date().equals(population.date()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        if (unknown > 0) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "%s: %,.0f people of known age, and %,.0f of unknown age, who are spread pro rata over the ages of their own area and sex",
                    population.date(),
                    population.total() - unknown,
                    unknown));
        }
        if (population.allNationalities()) {
            notes.accept("warning: the population of " + population.date()
                    + " covers all nationalities, and only Japanese nationals' events are"
                    + " counted, so rates will be too low; every figure that uses it is flagged");
        }
        Set<AreaCode> known = Stream.concat(
                        inForce.areas().stream().map(Area::code),
                        inForce.changes().stream().map(AreaChange::from))
                .collect(Collectors.toSet());
        List<String> unlisted = population.areas().keySet().stream()
                .filter(code -> !known.contains(code))
                .map(AreaCode::text)
                .toList();
        if (!unlisted.isEmpty() && !inForce.areas().isEmpty()) {
            notes.accept(population.date() + ": " + unlisted.size()
                    + " of its areas are not in the area list, and enter no figure: "
                    + unlisted.stream().limit(MOST_CODES_NAMED).collect(Collectors.joining(", "))
                    + (unlisted.size() > MOST_CODES_NAMED ? ", …" : ""));
        }
    }
}
