package io.vitalstream.estimator;

import io.vitalstream.avro.Provenance;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.rates.Rate;
import io.vitalstream.demography.rates.RateGroup;
import io.vitalstream.demography.rates.Rates;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.Study;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.RatesMapping;
import io.vitalstream.schemas.Topic;
import java.util.Arrays;
import java.util.stream.Stream;

/** The plain rates' records. They do not drift: a set is published when its own place's counts change. */
final class RateCandidates {
    private RateCandidates() {}

    /** Signed by what the rates are made from, so that those that have not changed are never worked out. */
    static Stream<Candidate> groups(Study study, Provenance provenance) {
        Rates rates = new Rates(study);
        Signature.Builder context = new Signature.Builder()
                .provenance(provenance)
                .fact(study.reference().edition());
        Arrays.stream(Kind.values()).forEach(kind -> context.flags(study.flags(kind)));
        long shared = context.facts();
        // These decide flags of the nation's rates alone.
        Signature.Builder national =
                new Signature.Builder().fact(study.counts().unplaced().isEmpty() ? 0 : 1);
        Arrays.stream(Kind.values())
                .forEach(kind -> national.fact(
                        Long.signum(study.counts().unknownResidence().total(kind))));

        return Arrays.stream(RateGroup.values()).flatMap(group -> {
            OwnCounts own = new OwnCounts(study, group::reads);
            return study.places().stream()
                    .map(place -> new Candidate(
                            Topic.RATES,
                            Keys.rates(provenance.getPeriod(), place, Labels.of(group)),
                            new Signature.Builder()
                                    .fact(shared)
                                    .fact(own.digest(place))
                                    .fact(place.level() == Level.NATION ? national.facts() : 0)
                                    .build(),
                            () -> RatesMapping.write(provenance, place, rates.of(place, group))));
        });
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
