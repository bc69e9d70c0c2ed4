package io.vitalstream.demography.rates;

import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.cause.CauseGroup;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.InfantAges;
import io.vitalstream.demography.counts.Subset;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.registration.Kind;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A place's headline rates and sex ratios, and its infant mortality in detail. */
final class OverviewRates {
    private static final Set<RateId> BY_SEX = EnumSet.of(
            RateId.DEATH_RATE, RateId.INFANT_MORTALITY, RateId.NEONATAL_MORTALITY, RateId.EARLY_NEONATAL_MORTALITY);

    /** The totals that are counted as subsets. */
    static final Map<Quantity, Subset> SUBSETS = Map.of(
            Quantity.INFANT_DEATHS, Subset.INFANT_DEATHS,
            Quantity.EARLY_NEONATAL_DEATHS, Subset.EARLY_NEONATAL_DEATHS,
            Quantity.MATERNAL_DEATHS, Subset.MATERNAL_DEATHS,
            Quantity.LATE_MATERNAL_DEATHS, Subset.LATE_MATERNAL_DEATHS,
            Quantity.SPONTANEOUS_STILLBIRTHS, Subset.SPONTANEOUS_STILLBIRTHS,
            Quantity.INDUCED_STILLBIRTHS, Subset.INDUCED_STILLBIRTHS,
            Quantity.LATE_STILLBIRTHS, Subset.LATE_STILLBIRTHS,
            Quantity.LATE_SPONTANEOUS_STILLBIRTHS, Subset.LATE_SPONTANEOUS_STILLBIRTHS,
            Quantity.LATE_INDUCED_STILLBIRTHS, Subset.LATE_INDUCED_STILLBIRTHS);

    private OverviewRates() {}

    static List<Rate> headline(PlaceCounts place, PersonYears personYears) {
        Map<Quantity, Double> all = totals(place, personYears, Sexes.ALL);
        SUBSETS.forEach((quantity, subset) -> all.put(quantity, place.total(subset)));
        Map<Quantity, Double> male = totals(place, personYears, Sexes.MALE);
        Map<Quantity, Double> female = totals(place, personYears, Sexes.FEMALE);
        Function<RateId, Optional<RateId>> bySex = id -> Optional.of(id).filter(BY_SEX::contains);

        List<Rate> rates = new ArrayList<>(Headline.of(all, Cell.WHOLE, Optional::of, place::flags));
        rates.addAll(Headline.of(male, Cell.WHOLE.with(Sexes.MALE), bySex, place::flags));
        rates.addAll(Headline.of(female, Cell.WHOLE.with(Sexes.FEMALE), bySex, place::flags));
        BiConsumer<RateId, Quantity> ratio = (id, quantity) -> rates.add(
                Rate.odds(id, Cell.WHOLE, requireNonNull(male.get(quantity)), requireNonNull(female.get(quantity)))
                        .with(place.flags(quantity)));
        ratio.accept(RateId.BIRTH_SEX_RATIO, Quantity.BIRTHS);
        ratio.accept(RateId.DEATH_SEX_RATIO, Quantity.DEATHS);
        ratio.accept(RateId.INFANT_DEATH_SEX_RATIO, Quantity.INFANT_DEATHS);
        ratio.accept(RateId.NEONATAL_DEATH_SEX_RATIO, Quantity.NEONATAL_DEATHS);
        ratio.accept(RateId.STILLBIRTH_SEX_RATIO, Quantity.STILLBIRTHS);
        return rates;
    }

    private static Map<Quantity, Double> totals(PlaceCounts place, PersonYears personYears, Sexes sexes) {
        return new EnumMap<>(Map.of(
                Quantity.PERSON_YEARS, personYears.of(place.place(), sexes, AgeBand.EVERY_AGE),
                Quantity.BIRTHS, place.total(Kind.BIRTH, sexes),
                Quantity.DEATHS, place.total(Kind.DEATH, sexes),
                Quantity.STILLBIRTHS, place.total(Kind.STILLBIRTH, sexes),
                Quantity.MARRIAGES, place.total(Kind.MARRIAGE, sexes),
                Quantity.DIVORCES, place.total(Kind.DIVORCE, sexes),
                Quantity.INFANT_DEATHS, place.infantDeaths(sexes, CauseGroup.ALL, InfantAges.SIZE),
                Quantity.NEONATAL_DEATHS, place.infantDeaths(sexes, CauseGroup.ALL, InfantAges.NEONATAL),
                Quantity.EARLY_NEONATAL_DEATHS, place.infantDeaths(sexes, CauseGroup.ALL, InfantAges.EARLY_NEONATAL)));
    }

    static List<Rate> infants(PlaceCounts place, CauseGroups causes) {
        double births = place.total(Kind.BIRTH, Sexes.ALL);
        Set<Flag> flags = Flag.union(place.flags(Kind.BIRTH), place.flags(Kind.DEATH));
        Set<Flag> neonatalFlags = Flag.union(flags, place.flags(Quantity.NEONATAL_DEATHS));
        Set<Flag> vague = Flag.ifVague(
                PlaceCounts.sum(place.counts().get(CountsRow.infantDeathsOfUnknownCause()), 0, InfantAges.SIZE),
                place.infantDeaths(Sexes.ALL, CauseGroup.ALL, InfantAges.SIZE));
        Function<CauseGroup, Set<Flag>> ofCause = cause -> cause.equals(CauseGroup.ALL) ? Set.of() : vague;
        List<Rate> rates = new ArrayList<>();
        for (CauseGroup cause : causes.list()) {
            double deaths = place.infantDeaths(Sexes.ALL, cause, InfantAges.SIZE);
            rates.add(Rate.poisson(RateId.INFANT_MORTALITY_BY_CAUSE, Cell.WHOLE.with(cause), deaths, births)
                    .with(flags)
                    .with(ofCause.apply(cause)));
        }
        for (CauseGroup cause : causes.list()) {
            double deaths = place.infantDeaths(Sexes.ALL, cause, InfantAges.NEONATAL);
            rates.add(Rate.poisson(RateId.NEONATAL_MORTALITY_BY_CAUSE, Cell.WHOLE.with(cause), deaths, births)
                    .with(neonatalFlags)
                    .with(ofCause.apply(cause)));
        }
        int[] byDays = place.row(Sexes.ALL, sex -> CountsRow.infantDeaths(sex, CauseGroup.ALL));
        for (int band = 0; band < byDays.length; band++) {
            Cell cell = Cell.WHOLE.atAge(InfantAges.label(band));
            rates.add(Rate.poisson(RateId.INFANT_MORTALITY_BY_LENGTH_OF_LIFE, cell, byDays[band], births)
                    .with(flags));
        }
        return rates;
    }
}
