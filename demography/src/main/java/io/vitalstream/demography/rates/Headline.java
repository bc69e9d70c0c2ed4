package io.vitalstream.demography.rates;

import static io.vitalstream.demography.rates.Quantity.BIRTHS;
import static io.vitalstream.demography.rates.Quantity.DEATHS;
import static io.vitalstream.demography.rates.Quantity.EARLY_NEONATAL_DEATHS;
import static io.vitalstream.demography.rates.Quantity.LATE_STILLBIRTHS;
import static io.vitalstream.demography.rates.Quantity.PERSON_YEARS;
import static io.vitalstream.demography.rates.Quantity.STILLBIRTHS;
import static java.util.Objects.requireNonNull;

import io.vitalstream.demography.figure.Flag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The rates that are one sum of totals over another. */
public final class Headline {
    private static final List<Quantity> PEOPLE = List.of(PERSON_YEARS);
    private static final List<Quantity> LIVE = List.of(BIRTHS);
    private static final List<Quantity> DELIVERIES = List.of(BIRTHS, STILLBIRTHS);
    private static final List<Quantity> LATE_DELIVERIES = List.of(BIRTHS, LATE_STILLBIRTHS);

    /** A share has its numerator within its denominator, and so a binomial interval. The others have Poisson ones. */
    private record Formula(RateId id, List<Quantity> numerator, List<Quantity> denominator, boolean share) {}

    private static final List<Formula> FORMULAS = List.of(
            count(RateId.BIRTH_RATE, BIRTHS, PEOPLE),
            count(RateId.DEATH_RATE, DEATHS, PEOPLE),
            count(RateId.MARRIAGE_RATE, Quantity.MARRIAGES, PEOPLE),
            count(RateId.DIVORCE_RATE, Quantity.DIVORCES, PEOPLE),
            count(RateId.INFANT_MORTALITY, Quantity.INFANT_DEATHS, LIVE),
            count(RateId.NEONATAL_MORTALITY, Quantity.NEONATAL_DEATHS, LIVE),
            count(RateId.EARLY_NEONATAL_MORTALITY, EARLY_NEONATAL_DEATHS, LIVE),
            share(RateId.STILLBIRTH_RATE, STILLBIRTHS, DELIVERIES),
            share(RateId.SPONTANEOUS_STILLBIRTH_RATE, Quantity.SPONTANEOUS_STILLBIRTHS, DELIVERIES),
            share(RateId.INDUCED_STILLBIRTH_RATE, Quantity.INDUCED_STILLBIRTHS, DELIVERIES),
            share(RateId.LATE_STILLBIRTH_RATE, LATE_STILLBIRTHS, LATE_DELIVERIES),
            share(RateId.LATE_SPONTANEOUS_STILLBIRTH_RATE, Quantity.LATE_SPONTANEOUS_STILLBIRTHS, LATE_DELIVERIES),
            share(RateId.LATE_INDUCED_STILLBIRTH_RATE, Quantity.LATE_INDUCED_STILLBIRTHS, LATE_DELIVERIES),
            new Formula(
                    RateId.PERINATAL_MORTALITY,
                    List.of(LATE_STILLBIRTHS, EARLY_NEONATAL_DEATHS),
                    LATE_DELIVERIES,
                    true),
            count(RateId.MATERNAL_MORTALITY, Quantity.MATERNAL_DEATHS, DELIVERIES),
            count(RateId.MATERNAL_MORTALITY_PER_BIRTHS, Quantity.MATERNAL_DEATHS, LIVE),
            count(RateId.LATE_MATERNAL_MORTALITY, Quantity.LATE_MATERNAL_DEATHS, DELIVERIES));

    private Headline() {}

    /** Every headline rate that these totals are enough for. */
    public static List<Rate> of(Map<Quantity, Double> totals) {
        return of(totals, Cell.WHOLE, Optional::of, quantity -> Set.of());
    }

    /**
     * Some of them.
     *
     * @param named the id to give a rate, or nothing to leave it out
     * @param caveats what a reader should know about a total
     */
    static List<Rate> of(
            Map<Quantity, Double> totals,
            Cell cell,
            Function<RateId, Optional<RateId>> named,
            Function<Quantity, Set<Flag>> caveats) {
        List<Rate> rates = new ArrayList<>();
        for (Formula formula : FORMULAS) {
            Optional<RateId> id = named.apply(formula.id());
            if (id.isPresent()
                    && totals.keySet().containsAll(formula.numerator())
                    && totals.keySet().containsAll(formula.denominator())) {
                double over = sum(totals, formula.numerator());
                double under = sum(totals, formula.denominator());
                Rate rate = formula.share()
                        ? Rate.binomial(id.get(), cell, over, under)
                        : Rate.poisson(id.get(), cell, over, under);
                rates.add(flagged(flagged(rate, formula.numerator(), caveats), formula.denominator(), caveats));
            }
        }
        List<Quantity> both = List.of(BIRTHS, DEATHS);
        if (named.apply(RateId.NATURAL_CHANGE).isPresent() && totals.keySet().containsAll(both)) {
            double births = sum(totals, LIVE);
            double deaths = sum(totals, List.of(DEATHS));
            double change = births - deaths;
            double fewer = Math.min(births, deaths);
            rates.add(flagged(Rate.of(RateId.NATURAL_CHANGE, cell, change, 1, fewer), both, caveats));
            if (totals.containsKey(PERSON_YEARS)) {
                rates.add(flagged(
                        Rate.of(RateId.NATURAL_CHANGE_RATE, cell, change, sum(totals, PEOPLE), fewer), both, caveats));
            }
        }
        return rates;
    }

    private static Rate flagged(Rate rate, List<Quantity> parts, Function<Quantity, Set<Flag>> caveats) {
        Rate flagged = rate;
        for (Quantity part : parts) {
            flagged = flagged.with(caveats.apply(part));
        }
        return flagged;
    }

    private static double sum(Map<Quantity, Double> totals, List<Quantity> parts) {
        double sum = 0;
        for (Quantity part : parts) {
            sum += requireNonNull(totals.get(part));
        }
        return sum;
    }

    private static Formula count(RateId id, Quantity numerator, List<Quantity> denominator) {
        return new Formula(id, List.of(numerator), denominator, false);
    }

    private static Formula share(RateId id, Quantity numerator, List<Quantity> denominator) {
        return new Formula(id, List.of(numerator), denominator, true);
    }
}
