package io.vitalstream.estimator;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.Labels;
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
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plain rates' records. They do not drift: a set is published when its own place's counts change. */
final class RateCandidates {
    private RateCandidates() {}

    /** Signed by what the rates are made from, so that those that have not changed are never worked out. */
    static Stream<Candidate> groups(Study study, Provenance provenance) {
        Rates rates = new Rates(study);
        long[] contexts = study.places().stream()
                .mapToLong(place -> context(study, provenance, place))
                .toArray();
        return Arrays.stream(RateGroup.values()).flatMap(group -> {
            OwnCounts own = new OwnCounts(study, group::reads);
            return IntStream.range(0, contexts.length).mapToObj(position -> {
                Place place = study.places().get(position);
                return new Candidate(
                        Topic.RATES,
                        Keys.rates(provenance.getPeriod(), place, Labels.of(group)),
                        new Signature.Builder()
                                .fact(contexts[position])
                                .fact(own.digest(place))
                                .build(),
                        () -> RatesMapping.write(provenance, place, rates.of(place, group)));
            });
        });
    }

    /** All that a place's rates depend on, besides its counts. */
    private static long context(Study study, Provenance provenance, Place place) {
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
    static Stream<Candidate> months(Study study, Provenance provenance) {
        Rates rates = new Rates(study);
        return study.places().stream()
                .flatMap(place -> rates.byMonth(place).entrySet().stream().map(month -> {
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
                            Keys.rates(
                                    provenance.getPeriod(),
                                    place,
                                    month.getKey().toString()),
                            signature.build(),
                            () -> RatesMapping.write(provenance, place, month.getValue()));
                }));
    }
}
