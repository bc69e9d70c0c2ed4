package io.vitalstream.demography.fertility;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.bayes.Model;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.MotherAges;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.RateFit;
import io.vitalstream.demography.study.RegionPriors;
import io.vitalstream.demography.study.Regions;
import io.vitalstream.demography.study.Study;
import io.vitalstream.demography.study.UnitPopulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A period's fertility: a beta-binomial fit for each band of mother's age, by prefecture or by medical area. */
public final class Fertility {
    private final Study study;
    private final Regions regions;
    private final List<RateFit> byAge = new ArrayList<>();
    private final Set<Flag> flags;
    private final double[] unknownAge;

    public Fertility(Study study) {
        this.study = study;
        regions = study.window().period() instanceof Period.ByMedicalArea
                ? Regions.medicalAreas(study)
                : Regions.prefectures(study);
        unknownAge = byUnit(row -> row[MotherAges.KNOWN]);
        UnitPopulation population = study.population();
        flags = population.resolves(Sex.FEMALE, Tfr.BANDS) ? Set.of() : Set.of(Flag.POPULATION_SPREAD);
        Optional<Reason> unusable = Tfr.unusable(population.openFrom(Sex.FEMALE));
        for (AgeBand band : Tfr.BANDS) {
            double[] births = byUnit(row -> MotherAges.sum(row, band));
            double unknown = Arrays.stream(Sex.values())
                    .mapToDouble(child ->
                            MotherAges.sum(study.counts().unknownResidence().get(CountsRow.births(child)), band))
                    .sum();
            byAge.add(
                    unusable.isEmpty()
                            ? regions.fit(Model.BETA_BINOMIAL, births, study.exposure(Sex.FEMALE, band), unknown)
                            : regions.withhold(Model.BETA_BINOMIAL, births, unknown, unusable.get()));
        }
    }

    public Tfr at(Place place) {
        List<Estimate> estimates = new ArrayList<>();
        Set<Flag> all = Flag.union(study.flags(Kind.BIRTH, place), flags);
        for (RateFit fit : byAge) {
            Estimate estimate = fit.at(place);
            estimates.add(estimate);
            all.addAll(fit.flags(place, estimate));
        }
        double unknown = place.sum(unknownAge);
        all.addAll(Flag.ifVague(
                unknown,
                unknown
                        + estimates.stream()
                                .mapToDouble(band -> band.seen().events())
                                .sum()));
        return new Tfr(place, regions.of(place), estimates, all);
    }

    public List<RegionPriors> priors() {
        return RegionPriors.of(Tfr.BANDS.stream().map(AgeBand::toString).toList(), byAge);
    }

    /** A quantity of each unit's births by mother's age, added up over the child's sexes. */
    private double[] byUnit(ToDoubleFunction<int[]> quantity) {
        double[] births = new double[study.units().size()];
        for (Sex child : Sex.values()) {
            int[][] rows = study.counts().rows(CountsRow.births(child));
            Arrays.setAll(births, unit -> births[unit] + quantity.applyAsDouble(rows[unit]));
        }
        return births;
    }
}
