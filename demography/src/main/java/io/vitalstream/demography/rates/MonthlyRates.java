package io.vitalstream.demography.rates;

import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.counts.Subset;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.study.UnitPopulation;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Monthly rates, annualised as in the ministry's commentary on the ratios. An open month has its elapsed days. */
final class MonthlyRates {
    private static final Map<RateId, RateId> MONTHLY = Map.ofEntries(
            Map.entry(RateId.BIRTH_RATE, RateId.MONTHLY_BIRTH_RATE),
            Map.entry(RateId.DEATH_RATE, RateId.MONTHLY_DEATH_RATE),
            Map.entry(RateId.MARRIAGE_RATE, RateId.MONTHLY_MARRIAGE_RATE),
            Map.entry(RateId.DIVORCE_RATE, RateId.MONTHLY_DIVORCE_RATE),
            Map.entry(RateId.STILLBIRTH_RATE, RateId.MONTHLY_STILLBIRTH_RATE),
            Map.entry(RateId.SPONTANEOUS_STILLBIRTH_RATE, RateId.MONTHLY_SPONTANEOUS_STILLBIRTH_RATE),
            Map.entry(RateId.INDUCED_STILLBIRTH_RATE, RateId.MONTHLY_INDUCED_STILLBIRTH_RATE),
            Map.entry(RateId.LATE_STILLBIRTH_RATE, RateId.MONTHLY_LATE_STILLBIRTH_RATE),
            Map.entry(RateId.LATE_SPONTANEOUS_STILLBIRTH_RATE, RateId.MONTHLY_LATE_SPONTANEOUS_STILLBIRTH_RATE),
            Map.entry(RateId.LATE_INDUCED_STILLBIRTH_RATE, RateId.MONTHLY_LATE_INDUCED_STILLBIRTH_RATE),
            Map.entry(RateId.PERINATAL_MORTALITY, RateId.MONTHLY_PERINATAL_MORTALITY));

    private final Study study;
    private final Window window;
    private final int firstWithBirths;

    /** By month of the period, then unit. */
    private final double[][] people;

    /** The months whose people come in part from a population of all nationalities. */
    private final BitSet withForeigners = new BitSet();

    MonthlyRates(Study study) {
        this.study = study;
        window = study.window();
        firstWithBirths = study.counts().national().firstMonthWith(Kind.BIRTH);
        people = new double[window.begunMonths()][study.units().size()];
        List<UnitPopulation> loaded = study.populations();
        List<double[]> totals = loaded.stream().map(UnitPopulation::totals).toList();
        long[] firstDays = IntStream.range(0, people.length)
                .mapToLong(month -> window.first().plusMonths(month).atDay(1).toEpochDay())
                .toArray();
        NavigableMap<Long, Double> foreign = new TreeMap<>();
        loaded.forEach(
                population -> foreign.put(population.date().toEpochDay(), population.hasAllNationalities() ? 1.0 : 0));
        IntStream.range(0, people.length)
                .filter(month -> interpolate(foreign, firstDays[month]) > 0)
                .forEach(withForeigners::set);
        for (int unit = 0; unit < study.units().size(); unit++) {
            NavigableMap<Long, Double> known = new TreeMap<>();
            for (int i = 0; i < loaded.size(); i++) {
                if (loaded.get(i).has(unit)) {
                    known.put(loaded.get(i).date().toEpochDay(), totals.get(i)[unit]);
                }
            }
            for (int month = 0; month < people.length; month++) {
                people[month][unit] = interpolate(known, firstDays[month]);
            }
        }
    }

    /** On the straight line between the loaded dates on either side; beyond them, the nearest. */
    private static double interpolate(NavigableMap<Long, Double> known, long day) {
        Map.Entry<Long, Double> before = known.floorEntry(day);
        Map.Entry<Long, Double> after = known.higherEntry(day);
        if (before == null || after == null) {
            return before != null ? before.getValue() : after == null ? 0 : after.getValue();
        }
        return before.getValue()
                + (after.getValue() - before.getValue()) * (day - before.getKey()) / (after.getKey() - before.getKey());
    }

    List<Rate> of(PlaceCounts place, int index) {
        YearMonth month = window.first().plusMonths(index);
        double days = window.elapsedShare(index, study.today()) * month.lengthOfMonth();
        Counts counts = place.counts();
        Map<Quantity, Double> totals = new EnumMap<>(Quantity.class);
        totals.put(Quantity.PERSON_YEARS, place.place().sum(people[index]) * days / month.lengthOfYear());
        totals.put(Quantity.BIRTHS, (double) counts.inMonth(Kind.BIRTH, index));
        totals.put(Quantity.DEATHS, (double) counts.inMonth(Kind.DEATH, index));
        totals.put(Quantity.STILLBIRTHS, (double) counts.inMonth(Kind.STILLBIRTH, index));
        totals.put(Quantity.MARRIAGES, (double) counts.inMonth(Kind.MARRIAGE, index));
        totals.put(Quantity.DIVORCES, (double) counts.inMonth(Kind.DIVORCE, index));
        OverviewRates.SUBSETS.forEach(
                (quantity, subset) -> totals.put(quantity, (double) counts.inMonth(subset, index)));
        Cell cell = Cell.WHOLE.with(month);
        List<Rate> rates = new ArrayList<>(Headline.of(
                totals,
                cell,
                id -> Optional.ofNullable(MONTHLY.get(id)),
                quantity -> quantity == Quantity.PERSON_YEARS && withForeigners.get(index)
                        ? Set.of(Flag.POPULATION_ALL_NATIONALITIES)
                        : place.flags(quantity)));

        double infants = counts.inMonth(Subset.INFANT_DEATHS, index);
        double pastDays = (double) ChronoUnit.DAYS.between(month.minusMonths(11).atDay(1), month.atDay(1)) + days;
        int january = index - (month.getMonthValue() - 1);
        rates.add(
                month.getYear() < study.today().getYear()
                        ? infantRate(
                                RateId.MONTHLY_INFANT_MORTALITY,
                                cell,
                                place,
                                infants,
                                january,
                                days / month.lengthOfYear())
                        : infantRate(RateId.MONTHLY_INFANT_MORTALITY, cell, place, infants, index - 11, days / pastDays)
                                .with(Set.of(Flag.YEAR_UNFINISHED)));
        rates.add(infantRate(
                RateId.MONTHLY_INFANT_MORTALITY_PAST_YEAR, cell, place, infants, index - 11, days / pastDays));
        return rates;
    }

    /** Over a share of the births of twelve months. */
    private Rate infantRate(RateId id, Cell cell, PlaceCounts place, double deaths, int firstMonth, double share) {
        if (firstMonth < firstWithBirths) {
            return Rate.withheld(id, cell, Reason.NO_EARLIER_BIRTHS).with(place.flags(Kind.DEATH));
        }
        double births = 0;
        Set<Flag> flags = Flag.union(place.flags(Kind.BIRTH), place.flags(Kind.DEATH));
        for (int month = firstMonth; month < firstMonth + 12; month++) {
            births += place.counts().inMonth(Kind.BIRTH, month);
            if (month < window.finishedMonths(study.today())
                    && study.counts().national().inMonth(Kind.BIRTH, month) == 0) {
                flags.add(Flag.BIRTHS_MISSING);
            }
        }
        return Rate.poisson(id, cell, deaths, births * share).with(flags);
    }
}
