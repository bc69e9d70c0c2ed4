package io.vitalstream.cli.simulate;

import io.vitalstream.cli.Failure;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.reference.ReferenceData;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.files.reference.ReferenceCsv;
import io.vitalstream.files.reference.ReferenceKind;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The areas and the people that registrations are simulated for. */
public record Country(List<Area> areas, List<AreaChange> changes, Population population) {

    /** The reference tables that describe a country. */
    public static final List<ReferenceKind> TABLES =
            List.of(ReferenceKind.AREAS, ReferenceKind.AREA_CHANGES, ReferenceKind.POPULATION);

    /** With the population nearest to a date. */
    public static Country of(ReferenceData data, LocalDate date) {
        Population population = data.populationNearest(date)
                .orElseThrow(() -> new Failure("there is no population to simulate for; load one, or use --made-up"));
        if (data.areas().stream().noneMatch(area -> population.areas().containsKey(area.code()))) {
            throw new Failure("no code of the area list is in the population of " + population.date());
        }
        return new Country(data.areas(), data.changes(), population);
    }

    public static void checkScale(double scale) {
        if (!(scale > 0 && scale <= 10)) {
            throw Failure.usage("--scale must be above 0, and at most 10");
        }
    }

    /** Fewer people have fewer events, and the same true rates. */
    public Country times(double scale) {
        return new Country(areas, changes, population.times(scale));
    }

    public ReferenceData reference() {
        return ReferenceData.INITIAL
                .with(new ReferenceLoad.Areas(areas))
                .with(new ReferenceLoad.AreaChanges(changes))
                .with(new ReferenceLoad.Populations(List.of(population)));
    }

    /** Each of {@link #TABLES} as CSV. */
    public Map<ReferenceKind, String> tables() {
        Map<ReferenceKind, String> tables = new EnumMap<>(ReferenceKind.class);
        ReferenceData data = reference();
        TABLES.forEach(kind -> tables.put(kind, ReferenceCsv.of(kind, data).orElseThrow()));
        return tables;
    }
}
