package io.vitalstream.estimator;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.fertility.Tfr;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.lifetable.DeathRates;
import io.vitalstream.demography.mortality.Smr;
import io.vitalstream.demography.rates.Rates;
import io.vitalstream.demography.study.RegionPriors;
import io.vitalstream.demography.study.Study;
import io.vitalstream.schemas.EstimateMapping;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.RatesMapping;
import io.vitalstream.schemas.Topic;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each of a part's estimates its topic, key and signature. */
final class Candidates {
    private final Set<Flag> periodFlags;
    private final Provenance provenance;
    private final OwnCounts own;

    Candidates(Part part, Study study, Provenance provenance) {
        periodFlags = study.flags(part.kind());
        this.provenance = provenance;
        own = new OwnCounts(study, new Part.About(part));
    }

    /** The estimate, and its relative standard error among the plain rates. */
    Stream<Candidate> of(Tfr tfr) {
        Signature.Builder builder = begin(tfr.place(), tfr.region(), tfr.flags());
        tfr.byAge().forEach(builder::watch);
        Signature signature = builder.build();
        return Stream.of(
                new Candidate(
                        Topic.TFR,
                        Keys.estimate(provenance.getPeriod(), tfr.place()),
                        signature,
                        () -> EstimateMapping.write(provenance, tfr)),
                new Candidate(
                        Topic.RATES,
                        Keys.rates(provenance.getPeriod(), tfr.place(), Keys.PRECISION),
                        signature,
                        () -> RatesMapping.write(provenance, tfr.place(), List.of(Rates.relativeStandardError(tfr)))));
    }

    Candidate of(Smr smr) {
        Signature.Builder signature =
                begin(smr.place(), smr.region(), smr.flags()).fact(smr.ownStandard() ? 1 : 0);
        if (smr.place().level() == Level.NATION) {
            // Its record carries the standard.
            smr.byCause()
                    .forEach(cause -> cause.standard()
                            .ifPresent(rates -> IntStream.range(0, rates.size())
                                    .forEach(i ->
                                            signature.fact(rates.band(i).from()).watch(rates.value(i)))));
        }
        smr.byCause()
                .forEach(cause ->
                        signature.fact(cause.group().id()).flags(cause.flags()).watch(cause.ratio()));
        return new Candidate(
                Topic.SMR,
                Keys.estimate(provenance.getPeriod(), smr.place(), smr.sex()),
                signature.build(),
                () -> EstimateMapping.write(provenance, smr));
    }

    Candidate of(DeathRates rates) {
        Signature.Builder signature = begin(rates.place(), rates.region(), rates.flags());
        rates.byAge().forEach(signature::watch);
        rates.yearsLived().ifPresent(years -> years.byBand().forEach(signature.fact(years.source())::watch));
        return new Candidate(
                Topic.DEATH_RATES,
                Keys.estimate(provenance.getPeriod(), rates.place(), rates.sex()),
                signature.build(),
                () -> EstimateMapping.write(provenance, rates));
    }

    Stream<Candidate> priors(String measure, @Nullable Sex sex, List<RegionPriors> regions) {
        return regions.stream().map(priors -> {
            Signature.Builder signature =
                    new Signature.Builder().provenance(provenance).flags(periodFlags);
            priors.bySeries().forEach((series, prior) -> signature.fact(series).watch(prior));

            return new Candidate(
                    Topic.PRIORS,
                    Keys.priors(provenance.getPeriod(), measure, priors.region(), sex),
                    signature.build(),
                    () -> EstimateMapping.write(provenance, measure, sex, priors, periodFlags));
        });
    }

    private Signature.Builder begin(Place place, Optional<String> region, Set<Flag> flags) {
        return new Signature.Builder()
                .provenance(provenance)
                .fact(place.name())
                .fact(region.orElse(""))
                .flags(flags)
                .fact(own.digest(place));
    }
}
