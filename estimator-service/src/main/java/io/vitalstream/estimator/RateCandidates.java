package io.vitalstream.estimator;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.counts.Counts;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.rates.Rate;
import io.vitalstream.demography.rates.RateGroup;
import io.vitalstream.demography.rates.Rates;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.RatesMapping;
import io.vitalstream.schemas.Topic;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The plain rates' records. They do not drift: a set is published when its own place's counts change. */
final class RateCandidates {
    private final Study study;
    private final Provenance provenance;
    private final Rates rates;
    private final Map<RateGroup, OwnCounts> own = new EnumMap<>(RateGroup.class);

    private record Read(RateGroup group) implements ToLongFunction<Counts> {
        @Override
        public long applyAsLong(Counts counts) {
            return counts.digest(group::reads);
        }
    }

    RateCandidates(Study study, Provenance provenance) {
        this.study = study;
        this.provenance = provenance;
        rates = new Rates(study);
        for (RateGroup group : RateGroup.values()) {
            own.put(group, new OwnCounts(study, new Read(group)));
        }
    }

    Stream<Candidate> at(Place place) {
        return Stream.concat(groups(place), months(place));
    }

    /** Signed by what the rates are made from, so that those that have not changed are never worked out. */
    private Stream<Candidate> groups(Place place) {
        long context = context(place);
        return own.entrySet().stream()
                .map(group -> new Candidate(
                        Topic.RATES,
                        Keys.rates(provenance.getPeriod(), place, Labels.of(group.getKey())),
                        new Signature.Builder()
                                .fact(context)
                                .fact(group.getValue().digest(place))
                                .build(),
                        () -> RatesMapping.write(provenance, place, rates.of(place, group.getKey()))));
    }

    /** All that a place's rates depend on, besides its counts. */
    private long context(Place place) {
        Signature.Builder context = new Signature.Builder()
                .provenance(provenance)
                .fact(study.reference().edition());
        for (Kind kind : Kind.values()) {
            context.flags(study.flags(kind, place));
            if (place.level() == Level.NATION) {
                context.fact(Long.signum(study.counts().unknownResidence().total(kind)));
            }
        }
        return context.facts();
    }

    /** Signed by their values, since one month's rates read the births of others. */
    private Stream<Candidate> months(Place place) {
        return rates.byMonth(place).entrySet().stream().map(month -> {
            Signature.Builder signature =
                    new Signature.Builder().provenance(provenance).fact(place.name());
            for (Rate rate : month.getValue()) {
                signature
                        .fact(Double.doubleToLongBits(rate.numerator()))
                        .fact(Double.doubleToLongBits(rate.denominator()))
                        .fact(rate.withheld().map(Reason::name).orElse(""))
                        .flags(rate.flags());
            }
            return new Candidate(
                    Topic.RATES,
                    Keys.rates(provenance.getPeriod(), place, month.getKey().toString()),
                    signature.build(),
                    () -> RatesMapping.write(provenance, place, month.getValue()));
        });
    }
}
