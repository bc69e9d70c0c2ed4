package io.vitalstream.demography;

import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Detail;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.registration.IcdCode;
import io.vitalstream.demography.registration.Nationality;
import io.vitalstream.demography.study.Study;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;

/** Builds a small made-up country for a test. An area has no population until it is given one. */
public final class Scenario {
    public static final LocalDate CENSUS = LocalDate.of(2020, 10, 1);

    private final List<Area> areas = new ArrayList<>();
    private final List<AreaChange> changes = new ArrayList<>();
    private final NavigableMap<AreaCode, Residents> people = new TreeMap<>();
    private final List<Event> events = new ArrayList<>();
    private final List<ReferenceLoad> loads = new ArrayList<>();
    private LocalDate populationDate = CENSUS;
    private LocalDate today = LocalDate.of(2026, 6, 15);

    public Scenario area(String code) {
        return area(code, Map.of(), null, null, true);
    }

    public Scenario area(String code, Map<Level, String> groups, LocalDate from, LocalDate to, boolean published) {
        Map<Level, Named> named = new EnumMap<>(Level.class);
        groups.forEach((level, group) -> named.put(level, new Named(group, group)));
        String prefecture = code.substring(0, 2);
        areas.add(new Area(new AreaCode(code), code, new Named(prefecture, prefecture), named, from, to, published));
        return this;
    }

    public Scenario change(LocalDate date, String from, String to) {
        changes.add(new AreaChange(date, new AreaCode(from), new AreaCode(to)));
        return this;
    }

    /** The same number of each sex in each five-year band, up to 100+. */
    public Scenario people(String code, double perBand) {
        return people(code, bands(5, 100, age -> perBand));
    }

    public Scenario people(String code, AgeSchedule eachSex) {
        people.put(new AreaCode(code), new Residents(eachSex, eachSex));
        return this;
    }

    public static AgeSchedule bands(int width, int openFrom, IntToDoubleFunction value) {
        Map<AgeBand, Double> byBand = new HashMap<>();
        for (int age = 0; age <= openFrom; age += width) {
            byBand.put(new AgeBand(age, age == openFrom ? AgeBand.OPEN : age + width), value.applyAsDouble(age));
        }
        return AgeSchedule.of(byBand);
    }

    public Scenario populationDated(LocalDate date) {
        populationDate = date;
        return this;
    }

    public Scenario today(LocalDate date) {
        today = date;
        return this;
    }

    public Scenario load(ReferenceLoad load) {
        loads.add(load);
        return this;
    }

    public Scenario births(String area, int number, Integer motherAge) {
        return events(area, number, LocalDate.of(2020, 3, 1), new Detail.Birth(Sex.MALE, motherAge));
    }

    /** Of males, outside the quarter after any test period's midpoint. */
    public Scenario deaths(String area, int number, Integer age) {
        return events(area, number, LocalDate.of(2020, 3, 1), death(age, "C16"));
    }

    public static Detail death(Integer age, String cause) {
        return new Detail.Death(Sex.MALE, age, null, cause == null ? null : IcdCode.parse(cause), null);
    }

    public Scenario events(String area, int number, LocalDate date, Detail detail) {
        return events(number, new Event(new AreaCode(area), date, date, detail, Nationality.JAPANESE, false));
    }

    public Scenario events(int number, Event event) {
        events.addAll(Collections.nCopies(number, event));
        return this;
    }

    public Study study(String period) {
        ReferenceData data = ReferenceData.INITIAL
                .with(new ReferenceLoad.Areas(areas))
                .with(new ReferenceLoad.AreaChanges(changes))
                .with(new ReferenceLoad.Populations(List.of(new Population(populationDate, people))));
        for (ReferenceLoad load : loads) {
            data = data.with(load);
        }
        CountingPlan plan = data.plan(Period.of(period), today);
        Map<AreaCode, Counts> counts = new HashMap<>();
        events.forEach(event ->
                counts.computeIfAbsent(event.area(), code -> new Counts(plan)).add(event, 1));
        return Study.of(data, plan, counts, today).orElseThrow();
    }

    public static Place place(Study study, String code) {
        return study.places().stream()
                .filter(place -> place.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    public static double value(Figure figure) {
        return ((Figure.Known) figure).value();
    }
}
