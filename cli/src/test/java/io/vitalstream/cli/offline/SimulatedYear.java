package io.vitalstream.cli.offline;

import io.vitalstream.cli.simulate.Country;
import io.vitalstream.cli.simulate.MadeUpCountry;
import io.vitalstream.cli.simulate.Simulator;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.registration.Event;
import io.vitalstream.demography.study.Study;
import io.vitalstream.files.export.Source;
import io.vitalstream.files.tables.CountsTable;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A simulated year of one prefecture, which has a city, and villages small enough for the degenerate cases. */
final class SimulatedYear {
    private static final LocalDate TODAY = LocalDate.of(2022, 6, 1);
    private static final Country COUNTRY = firstPrefecture();

    static final ReferenceData REFERENCE = ReferenceData.INITIAL
            .with(new ReferenceLoad.Areas(COUNTRY.areas()))
            .with(new ReferenceLoad.Populations(List.of(COUNTRY.population())));

    static final Source FIGURES = with(List.of());

    private SimulatedYear() {}

    private static Country firstPrefecture() {
        Country whole = MadeUpCountry.of(3, LocalDate.of(2020, 10, 1));
        return new Country(
                whole.areas().stream()
                        .filter(area -> area.prefecture().code().equals("01"))
                        .toList(),
                List.of(),
                new Population(
                        whole.population().date(), whole.population().areas().headMap(new AreaCode("02000"), false)));
    }

    /** The figures with these events added. */
    static Source with(List<Event> more) {
        CountingPlan plan = REFERENCE.plan(Period.of("2020"), TODAY);
        Simulator simulator = new Simulator(COUNTRY, 3, LocalDate.of(2020, 1, 1));
        Map<AreaCode, Counts> counts = new HashMap<>();
        Stream.concat(
                        simulator.monthsThrough(LocalDate.of(2020, 12, 31)).stream()
                                .flatMap(month -> simulator.deliveries(month).stream())
                                .flatMap(delivery -> delivery.registration().event().stream()),
                        more.stream())
                .forEach(event -> counts.computeIfAbsent(event.area(), code -> new Counts(plan))
                        .add(event, 1));
        return new Figures(Study.of(REFERENCE, plan, counts, TODAY).orElseThrow(), CountsTable.Lacks.NOTHING);
    }
}
