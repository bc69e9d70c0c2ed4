package io.vitalstream.demography.reference;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.counts.CountingPlan;
import io.vitalstream.demography.geography.Area;
import io.vitalstream.demography.geography.AreaChange;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.period.PeriodSetting;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.population.Population;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reference data in force: the result of every load, in order.
 *
 * @param edition counts the loads that a plain rate can depend on: of areas, changes, populations and cause groups
 */
public record ReferenceData(
        List<Area> areas,
        List<AreaChange> changes,
        List<Population> populations,
        List<StandardRates> standards,
        List<RegionalLifeTable> lifeTables,
        List<PeriodSetting> periods,
        Optional<ReferenceLoad.Boundaries> boundaries,
        CauseGroups causes,
        int edition) {

    /** Before any load there are only the two rolling periods. */
    public static final ReferenceData INITIAL = new ReferenceData(
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(new PeriodSetting(Period.ROLLING_5Y, null), new PeriodSetting(Period.ROLLING_3Y, null)),
            Optional.empty(),
            CauseGroups.OFFICIAL,
            0);

    public ReferenceData with(ReferenceLoad load) {
        boolean movesRates = load instanceof ReferenceLoad.Areas
                || load instanceof ReferenceLoad.AreaChanges
                || load instanceof ReferenceLoad.Populations
                || load instanceof ReferenceLoad.Causes;
        return new ReferenceData(
                load instanceof ReferenceLoad.Areas given ? given.areas() : areas,
                load instanceof ReferenceLoad.AreaChanges given ? given.changes() : changes,
                load instanceof ReferenceLoad.Populations given
                        ? replace(populations, given.populations(), Population::date)
                        : populations,
                load instanceof ReferenceLoad.Standards given
                        ? replace(standards, given.rates(), StandardRates::period)
                        : standards,
                load instanceof ReferenceLoad.LifeTables given
                        ? replace(lifeTables, given.tables(), t -> List.of(t.year(), t.region(), t.sex()))
                        : lifeTables,
                load instanceof ReferenceLoad.AddPeriod given
                        ? replace(periods, List.of(given.setting()), PeriodSetting::period)
                        : periods,
                load instanceof ReferenceLoad.Boundaries given ? Optional.of(given) : boundaries,
                load instanceof ReferenceLoad.Causes given ? causes.with(given.groups(), given.withdrawn()) : causes,
                movesRates ? edition + 1 : edition);
    }

    private static <T> List<T> replace(List<T> old, List<T> loaded, Function<T, Object> scope) {
        Set<Object> replaced = loaded.stream().map(scope).collect(Collectors.toSet());
        return Stream.concat(old.stream().filter(item -> !replaced.contains(scope.apply(item))), loaded.stream())
                .toList();
    }

    public Optional<PeriodSetting> period(String id) {
        return periods.stream()
                .filter(setting -> setting.period().id().equals(id))
                .findFirst();
    }

    /** How a period is counted on this day. */
    public CountingPlan plan(Period period, LocalDate today) {
        return new CountingPlan(period.windowIn(YearMonth.from(today)), causes);
    }

    /** The population that the period names, or else the one nearest to three months after its midpoint. */
    public Optional<Population> populationFor(Window window) {
        Optional<LocalDate> named = period(window.period().id()).map(PeriodSetting::populationDate);
        if (named.isPresent()) {
            return populationOn(named.get());
        }
        return populationNearest(window.populationDate());
    }

    public Optional<Population> populationOn(LocalDate date) {
        return populations.stream().filter(loaded -> loaded.date().equals(date)).findFirst();
    }

    /** Of two that are equally near, the earlier. */
    public Optional<Population> populationNearest(LocalDate date) {
        return populations.stream()
                .min(Comparator.<Population>comparingLong(p -> Math.abs(ChronoUnit.DAYS.between(date, p.date())))
                        .thenComparing(Population::date));
    }

    /** Empty if the period is to use the pipeline's own standard. */
    public List<StandardRates> standardFor(Period period) {
        return standards.stream()
                .filter(rates -> rates.period().equals(period.plain()))
                .toList();
    }

    /** The region's table nearest to a year; of two that are equally near, the earlier. */
    public Optional<RegionalLifeTable> lifeTableFor(String region, Sex sex, int year) {
        return lifeTables.stream()
                .filter(table -> table.region().equals(region) && table.sex() == sex)
                .min(Comparator.<RegionalLifeTable>comparingInt(table -> Math.abs(table.year() - year))
                        .thenComparingInt(RegionalLifeTable::year));
    }
}
