package io.vitalstream.demography.rates;

import io.vitalstream.demography.bayes.Observation;
import io.vitalstream.demography.cause.CauseGroups;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.DeathAges;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.population.AgeSchedule;
import io.vitalstream.demography.registration.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A place's death rates by age and by cause, and age-adjusted. Deaths of unknown age are in no band. */
final class DeathRatesByAgeAndCause {
    private DeathRatesByAgeAndCause() {}

    static List<Rate> of(PlaceCounts place, PersonYears personYears, CauseGroups causes, Sexes sexes) {
        Cell cell = Cell.WHOLE.with(sexes);
        Set<Flag> flags = place.flags(Kind.DEATH);
        List<int[]> byCause = causes.list().stream()
                .map(cause -> place.row(sexes, sex -> CountsRow.deaths(sex, cause)))
                .toList();
        int top = Math.min(100, personYears.openFrom(sexes) / 5 * 5);

        Set<Flag> vagueCauses = place.ifCausesVague(sexes);
        IntFunction<Set<Flag>> ofCause = cause -> cause == CauseGroups.ALL ? Set.of() : vagueCauses;

        List<Rate> rates = new ArrayList<>();
        for (AgeBand band : AgeBand.fiveYearsTo(top)) {
            double deaths = DeathAges.sum(byCause.get(CauseGroups.ALL), band);
            rates.add(Rate.poisson(
                            RateId.AGE_SPECIFIC_DEATH_RATE,
                            cell.atAge(band),
                            deaths,
                            personYears.of(place.place(), sexes, band))
                    .with(flags)
                    .with(personYears.flags(sexes, List.of(band)))
                    .with(PlaceCounts.ifVague(byCause.get(CauseGroups.ALL))));
        }
        double everyone = personYears.of(place.place(), sexes, AgeBand.EVERY_AGE);
        for (int cause = 0; cause < causes.size(); cause++) {
            double deaths = PlaceCounts.sum(byCause.get(cause), 0, DeathAges.SIZE);
            rates.add(Rate.poisson(RateId.CAUSE_DEATH_RATE, cell.with(causes.get(cause)), deaths, everyone)
                    .with(flags)
                    .with(ofCause.apply(cause)));
        }
        for (ModelPopulation model : ModelPopulation.values()) {
            AgeSchedule people = model.people();
            List<AgeBand> bands = AgeBand.fiveYearsTo(Math.min(top, people.openFrom()));
            Set<Flag> all = Flag.union(
                    flags,
                    personYears.flags(sexes, bands),
                    top < people.openFrom() ? Set.of(Flag.MODEL_TOP_BAND_MERGED) : Set.of());
            // A band's deaths over this are the deaths that the model's people would have in it.
            double[] exposurePerModelPerson = bands.stream()
                    .mapToDouble(band -> personYears.of(place.place(), sexes, band) / people.sum(band))
                    .toArray();
            for (int cause = 0; cause < causes.size(); cause++) {
                int[] deaths = byCause.get(cause);
                List<Observation> terms = IntStream.range(0, bands.size())
                        .mapToObj(i -> new Observation(DeathAges.sum(deaths, bands.get(i)), exposurePerModelPerson[i]))
                        .toList();
                rates.add(Rate.sum(model.rate(), cell.with(causes.get(cause)), terms, people.sum(AgeBand.EVERY_AGE))
                        .with(all)
                        .with(PlaceCounts.ifVague(deaths))
                        .with(ofCause.apply(cause)));
            }
        }
        return rates;
    }
}
