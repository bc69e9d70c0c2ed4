package io.vitalstream.schemas;

import io.vitalstream.avro.AgeRate;
import io.vitalstream.avro.CauseSmr;
import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.LevelSymbol;
import io.vitalstream.avro.PriorRecord;
import io.vitalstream.avro.PriorsEstimate;
import io.vitalstream.avro.Provenance;
import io.vitalstream.avro.RateRecord;
import io.vitalstream.avro.SeriesPrior;
import io.vitalstream.avro.SexSymbol;
import io.vitalstream.avro.SmrEstimate;
import io.vitalstream.avro.Subject;
import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.bayes.Estimate;
import io.vitalstream.demography.bayes.Moments;
import io.vitalstream.demography.bayes.Prior;
import io.vitalstream.demography.fertility.Tfr;
import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.figure.Interval;
import io.vitalstream.demography.geography.Level;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.lifetable.DeathRates;
import io.vitalstream.demography.lifetable.LifeTable;
import io.vitalstream.demography.lifetable.YearsLived;
import io.vitalstream.demography.mortality.Smr;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.study.RegionPriors;
import io.vitalstream.demography.study.Study;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Estimates to their messages. This is where intervals are worked out, so only what is published pays for them. */
public final class EstimateMapping {
    private EstimateMapping() {}

    public static Provenance provenance(Study study, Instant computedAt) {
        return provenance(study.window(), study.years(), study.population().date(), computedAt);
    }

    public static Provenance provenance(Window window, double years, LocalDate populationDate, Instant computedAt) {
        return new Provenance(
                window.period().id(),
                Labels.of(window.period().basis()),
                window.first().toString(),
                window.last().toString(),
                years,
                populationDate,
                computedAt);
    }

    public static TfrEstimate write(Provenance provenance, Tfr tfr) {
        Figure bayes = tfr.bayes();
        return new TfrEstimate(
                provenance,
                subject(tfr.place(), tfr.region()),
                figure(tfr.crude()),
                figure(bayes),
                reason(bayes),
                byAge(Tfr.BANDS, tfr.byAge()),
                Symbols.labels(tfr.flags()));
    }

    public static SmrEstimate write(Provenance provenance, Smr smr) {
        return new SmrEstimate(
                provenance,
                subject(smr.place(), smr.region()),
                Symbols.write(SexSymbol.class, smr.sex()),
                smr.ownStandard() ? "own" : "loaded",
                smr.byCause().stream()
                        .map(cause -> new CauseSmr(
                                cause.group().id(),
                                rate(cause.ratio(), Smr.SCALE),
                                standard(smr.place(), cause),
                                Symbols.labels(cause.flags())))
                        .toList(),
                Symbols.labels(smr.flags()));
    }

    public static DeathRatesEstimate write(Provenance provenance, DeathRates rates) {
        return new DeathRatesEstimate(
                provenance,
                subject(rates.place(), rates.region()),
                Symbols.write(SexSymbol.class, rates.sex()),
                byAge(LifeTable.CLOSED_BANDS, rates.byAge()),
                rates.yearsLived().map(YearsLived::byBand).orElse(List.of()),
                rates.yearsLived().map(YearsLived::source).orElse(null),
                rates.withheld().map(Labels::of).orElse(null),
                Symbols.labels(rates.flags()));
    }

    public static PriorsEstimate write(
            Provenance provenance, String measure, @Nullable Sex sex, RegionPriors priors, Set<Flag> flags) {
        return new PriorsEstimate(
                provenance,
                measure,
                priors.region(),
                sex == null ? null : Symbols.write(SexSymbol.class, sex),
                priors.bySeries().entrySet().stream()
                        .map(series -> new SeriesPrior(series.getKey(), prior(series.getValue())))
                        .toList(),
                Symbols.labels(flags));
    }

    /** The standard is the same everywhere, so one record carries it. */
    private static Map<String, Double> standard(Place place, Smr.Cause cause) {
        Map<String, Double> rates = new LinkedHashMap<>();
        cause.standard()
                .filter(unused -> place.level() == Level.NATION)
                .ifPresent(standard -> IntStream.range(0, standard.size())
                        .forEach(i -> rates.put(standard.band(i).toString(), standard.value(i))));
        return rates;
    }

    static Subject subject(Place place, Optional<String> region) {
        return new Subject(
                Symbols.write(LevelSymbol.class, place.level()), place.code(), place.name(), region.orElse(null));
    }

    private static List<AgeRate> byAge(List<AgeBand> bands, List<Estimate> estimates) {
        return IntStream.range(0, bands.size())
                .mapToObj(i -> new AgeRate(bands.get(i).toString(), rate(estimates.get(i), 1)))
                .toList();
    }

    /** One rate, with its figures multiplied by the scale. */
    public static RateRecord rate(Estimate estimate, double scale) {
        return new RateRecord(
                estimate.seen().events(),
                estimate.seen().exposure(),
                figure(estimate.crude().times(scale)),
                figure(estimate.bayes().times(scale)),
                prior(estimate.prior()),
                estimate.shrinkage(),
                reason(estimate.bayes()));
    }

    private static @Nullable PriorRecord prior(Prior prior) {
        if (!(prior instanceof Prior.Fitted fitted)) {
            return null;
        }
        Moments moments = fitted.moments();
        if (prior instanceof Prior.Beta beta) {
            return prior("beta", moments, beta.alpha(), beta.beta());
        }
        if (prior instanceof Prior.Gamma gamma) {
            return prior("gamma", moments, gamma.shape(), gamma.rate());
        }
        return prior(prior instanceof Prior.Flat ? "no_variance" : "overdispersed", moments, null, null);
    }

    private static PriorRecord prior(String form, Moments moments, @Nullable Double alpha, @Nullable Double beta) {
        return new PriorRecord(
                form, moments.units(), moments.total().exposure(), moments.mean(), moments.variance(), alpha, beta);
    }

    private static @Nullable FigureRecord figure(Figure figure) {
        if (!(figure instanceof Figure.Known known)) {
            return null;
        }
        Interval interval = known.interval();
        return new FigureRecord(known.value(), known.standardError(), interval.lower(), interval.upper());
    }

    private static @Nullable String reason(Figure figure) {
        return figure instanceof Figure.Withheld withheld ? Labels.of(withheld.reason()) : null;
    }

    /** True if the estimate is there, but borrows nothing from any other unit. */
    public static boolean isCrude(RateRecord rate) {
        PriorRecord prior = rate.getPrior();
        return rate.getEstimate() != null
                && (prior == null || prior.getUnits() == 1 || prior.getForm().equals("overdispersed"));
    }
}
