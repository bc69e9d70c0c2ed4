package io.vitalstream.demography.rates;

import io.vitalstream.demography.bayes.Observation;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.MotherAges;
import io.vitalstream.demography.fertility.Tfr;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.registration.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A place's crude fertility: by age, of daughters, and by single year. */
final class FertilityRates {
    static final List<AgeBand> SINGLE_YEARS =
            IntStream.rangeClosed(15, 49).mapToObj(AgeBand::single).toList();

    private FertilityRates() {}

    static List<Rate> of(PlaceCounts place, PersonYears personYears) {
        int[] births = place.row(Sexes.ALL, CountsRow::births);
        int[] daughters = place.row(Sexes.FEMALE, CountsRow::births);
        ToDoubleFunction<AgeBand> women = band -> personYears.of(place.place(), Sexes.FEMALE, band);
        Set<Flag> spread = personYears.flags(Sexes.FEMALE, Tfr.BANDS);

        List<Rate> rates = new ArrayList<>();
        for (AgeBand band : Tfr.BANDS) {
            rates.add(Rate.poisson(
                            RateId.AGE_SPECIFIC_FERTILITY,
                            Cell.WHOLE.atAge(band),
                            MotherAges.sum(births, band),
                            women.applyAsDouble(band))
                    .with(spread));
        }
        rates.add(summed(RateId.GROSS_REPRODUCTION_RATE, Tfr.BANDS, daughters, women)
                .with(spread));
        if (personYears.flags(Sexes.FEMALE, SINGLE_YEARS).isEmpty()) {
            rates.add(summed(RateId.SINGLE_YEAR_TFR, SINGLE_YEARS, births, women));
            for (AgeBand age : SINGLE_YEARS) {
                rates.add(Rate.poisson(
                        RateId.SINGLE_YEAR_FERTILITY,
                        Cell.WHOLE.atAge(age),
                        MotherAges.sum(births, age),
                        women.applyAsDouble(age)));
            }
        } else {
            rates.add(Rate.withheld(RateId.SINGLE_YEAR_TFR, Cell.WHOLE, Reason.NO_SINGLE_YEARS));
        }
        Set<Flag> flags = Flag.union(place.flags(Kind.BIRTH), PlaceCounts.ifVague(births));
        Optional<Reason> unusable = Tfr.unusable(personYears.openFrom(Sexes.FEMALE));
        return rates.stream().map(rate -> rate.with(flags).unless(unusable)).toList();
    }

    /** Each band's rate counts once for every year of its width. */
    private static Rate summed(RateId id, List<AgeBand> bands, int[] births, ToDoubleFunction<AgeBand> women) {
        return Rate.sum(
                id,
                Cell.WHOLE,
                bands.stream()
                        .map(band -> new Observation(
                                MotherAges.sum(births, band), women.applyAsDouble(band) / (band.until() - band.from())))
                        .toList(),
                1);
    }
}
