package io.vitalstream.schemas;

import io.vitalstream.avro.AreaChangesLoad;
import io.vitalstream.avro.AreaEntry;
import io.vitalstream.avro.AreasLoad;
import io.vitalstream.avro.BoundariesLoad;
import io.vitalstream.avro.CauseGroupEntry;
import io.vitalstream.avro.CauseGroupsLoad;
import io.vitalstream.avro.ChangeEntry;
import io.vitalstream.avro.GroupEntry;
import io.vitalstream.avro.LevelSymbol;
import io.vitalstream.avro.LifeTablesLoad;
import io.vitalstream.avro.PeriodLoad;
import io.vitalstream.avro.PopulationEntry;
import io.vitalstream.avro.PopulationLoad;
import io.vitalstream.avro.RegionalTableEntry;
import io.vitalstream.avro.ResidentsEntry;
import io.vitalstream.avro.ScheduleEntry;
import io.vitalstream.avro.SexSymbol;
import io.vitalstream.avro.StandardEntry;
import io.vitalstream.avro.StandardLoad;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.geography.AreaCode;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Named;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.population.Population;
import io.vitalstream.demography.population.Residents;
import io.vitalstream.demography.reference.ReferenceLoad;
import io.vitalstream.demography.reference.RegionalLifeTable;
import io.vitalstream.demography.reference.StandardRates;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;

/** Reference loads to and from their messages. */
final class ReferenceMapping {
    private ReferenceMapping() {}

    static SpecificRecord write(ReferenceLoad load) {
        if (load instanceof ReferenceLoad.Areas given) {
            return new AreasLoad(map(given.areas(), ReferenceMapping::writeArea));
        }
        if (load instanceof ReferenceLoad.AreaChanges given) {
            return new AreaChangesLoad(
                    map(given.changes(), c -> new ChangeEntry(c.date(), c.from().text(), c.to().text())));
        }
        if (load instanceof ReferenceLoad.Populations given) {
            return new PopulationLoad(map(given.populations(), ReferenceMapping::writePopulation));
        }
        if (load instanceof ReferenceLoad.Standards given) {
            return new StandardLoad(map(
                    given.rates(),
                    s -> new StandardEntry(s.period().id(), s.cause(), sex(s.sex()), writeSchedule(s.rates()))));
        }
        if (load instanceof ReferenceLoad.LifeTables given) {
            return new LifeTablesLoad(map(
                    given.tables(),
                    t -> new RegionalTableEntry(t.year(), t.region(), sex(t.sex()), t.survivors(), t.yearsAhead())));
        }
        if (load instanceof ReferenceLoad.Boundaries given) {
            return new BoundariesLoad(given.geoJson(), given.features());
        }
        if (load instanceof ReferenceLoad.Causes given) {
            return new CauseGroupsLoad(
                    map(given.groups(), g -> new CauseGroupEntry(g.id(), g.name(), g.codes())),
                    List.copyOf(new TreeSet<>(given.withdrawn())));
        }
        PeriodSetting setting = ((ReferenceLoad.AddPeriod) load).setting();
        return new PeriodLoad(setting.period().id(), setting.populationDate());
    }

    static ReferenceLoad read(SpecificRecord message) {
        if (message instanceof AreasLoad given) {
            return new ReferenceLoad.Areas(map(given.getAreas(), ReferenceMapping::readArea));
        }
        if (message instanceof AreaChangesLoad given) {
            return new ReferenceLoad.AreaChanges(map(
                    given.getChanges(),
                    c -> new AreaChange(
                            c.getEffectiveOn(), new AreaCode(c.getFromCode()), new AreaCode(c.getToCode()))));
        }
        if (message instanceof PopulationLoad given) {
            return new ReferenceLoad.Populations(map(given.getPopulations(), ReferenceMapping::readPopulation));
        }
        if (message instanceof StandardLoad given) {
            return new ReferenceLoad.Standards(map(
                    given.getSeries(),
                    s -> new StandardRates(
                            Period.of(s.getPeriod()), s.getCause(), sex(s.getSex()), readSchedule(s.getRates()))));
        }
        if (message instanceof LifeTablesLoad given) {
            return new ReferenceLoad.LifeTables(map(
                    given.getTables(),
                    t -> new RegionalLifeTable(
                            t.getYear(), t.getRegion(), sex(t.getSex()), t.getSurvivors(), t.getYearsAhead())));
        }
        if (message instanceof BoundariesLoad given) {
            return new ReferenceLoad.Boundaries(given.getGeoJson(), given.getFeatures());
        }
        if (message instanceof CauseGroupsLoad given) {
            return new ReferenceLoad.Causes(
                    map(given.getGroups(), g -> CauseGroup.of(g.getId(), g.getName(), g.getCodes())),
                    Set.copyOf(given.getWithdrawn()));
        }
        if (message instanceof PeriodLoad given) {
            return new ReferenceLoad.AddPeriod(
                    new PeriodSetting(Period.of(given.getPeriod()), given.getPopulationDate()));
        }
        throw new Undecodable("a " + message.getSchema().getName() + " is not a reference load");
    }

    private static AreaEntry writeArea(Area area) {
        List<GroupEntry> groups = map(
                new TreeMap<>(area.groups()).entrySet(),
                group -> new GroupEntry(
                        Symbols.write(LevelSymbol.class, group.getKey()),
                        group.getValue().code(),
                        group.getValue().name()));
        return new AreaEntry(
                area.code().text(),
                area.name(),
                area.prefecture().code(),
                area.prefecture().name(),
                groups,
                area.validFrom(),
                area.validTo(),
                area.published());
    }

    private static Area readArea(AreaEntry entry) {
        Map<Level, Named> groups = new EnumMap<>(Level.class);
        for (GroupEntry group : entry.getGroups()) {
            groups.put(
                    Symbols.read(Level.class, "level", group.getLevel()), new Named(group.getCode(), group.getName()));
        }
        return new Area(
                new AreaCode(entry.getCode()),
                entry.getName(),
                new Named(entry.getPrefecture(), entry.getPrefectureName()),
                groups,
                entry.getValidFrom(),
                entry.getValidTo(),
                entry.getPublished());
    }

    private static PopulationEntry writePopulation(Population population) {
        return new PopulationEntry(
                population.date(),
                map(
                        population.areas().entrySet(),
                        area -> new ResidentsEntry(
                                area.getKey().text(),
                                writeSchedule(area.getValue().male()),
                                writeSchedule(area.getValue().female()))),
                population.allNationalities());
    }

    private static Population readPopulation(PopulationEntry entry) {
        NavigableMap<AreaCode, Residents> areas = new TreeMap<>();
        for (ResidentsEntry area : entry.getAreas()) {
            areas.put(
                    new AreaCode(area.getArea()),
                    new Residents(readSchedule(area.getMale()), readSchedule(area.getFemale())));
        }
        return new Population(entry.getDated(), areas, entry.getAllNationalities());
    }

    private static ScheduleEntry writeSchedule(AgeSchedule schedule) {
        return new ScheduleEntry(
                IntStream.range(0, schedule.size())
                        .mapToObj(i -> schedule.band(i).from())
                        .toList(),
                IntStream.range(0, schedule.size()).mapToObj(schedule::value).toList());
    }

    private static AgeSchedule readSchedule(ScheduleEntry entry) {
        List<Integer> starts = entry.getStarts();
        if (starts.size() != entry.getValues().size()) {
            throw new Undecodable("its age bands and their values differ in number");
        }
        Map<AgeBand, Double> byBand = new HashMap<>();
        for (int i = 0; i < starts.size(); i++) {
            byBand.put(
                    new AgeBand(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : AgeBand.OPEN),
                    entry.getValues().get(i));
        }
        return AgeSchedule.of(byBand);
    }

    private static SexSymbol sex(Sex sex) {
        return Symbols.write(SexSymbol.class, sex);
    }

    private static Sex sex(SexSymbol symbol) {
        return Symbols.read(Sex.class, "sex", symbol);
    }

    private static <A, B> List<B> map(Collection<A> items, Function<A, B> mapping) {
        return items.stream().map(mapping).toList();
    }
}
