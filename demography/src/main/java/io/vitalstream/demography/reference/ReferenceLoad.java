package io.vitalstream.demography.reference;

import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.population.Population;
import java.util.List;
import java.util.Set;

/** One change to the reference data. It takes effect whole, or not at all. */
public sealed interface ReferenceLoad {

    /** Replaces the area list. */
    record Areas(List<Area> areas) implements ReferenceLoad {}

    /** Replaces the list of area changes. */
    record AreaChanges(List<AreaChange> changes) implements ReferenceLoad {}

    /** Replaces the population of each date that it holds. */
    record Populations(List<Population> populations) implements ReferenceLoad {}

    /** Replaces the standard of each period that it holds. */
    record Standards(List<StandardRates> rates) implements ReferenceLoad {}

    /** Replaces the table of each year, region and sex that it holds. */
    record LifeTables(List<RegionalLifeTable> tables) implements ReferenceLoad {}

    /** Replaces the boundaries, which are a GeoJSON feature collection. No figure depends on them. */
    record Boundaries(String geoJson, int features) implements ReferenceLoad {}

    /** Adds cause groups or redefines them, by id, and withdraws others. */
    record Causes(List<CauseGroup> groups, Set<String> withdrawn) implements ReferenceLoad {}

    /** Adds a period, or replaces its setting. */
    record AddPeriod(PeriodSetting setting) implements ReferenceLoad {}
}
