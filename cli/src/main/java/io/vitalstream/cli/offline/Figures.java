package io.vitalstream.cli.offline;

import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.Provenance;
import io.vitalstream.cli.Failure;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.Sex;
import io.vitalstream.demography.fertility.Fertility;
import io.vitalstream.demography.figure.Flag;
import io.vitalstream.demography.geography.Place;
import io.vitalstream.demography.lifetable.AgeMortality;
import io.vitalstream.demography.lifetable.DeathRates;
import io.vitalstream.demography.mortality.Mortality;
import io.vitalstream.demography.period.Window;
import io.vitalstream.demography.rates.Headline;
import io.vitalstream.demography.rates.Quantity;
import io.vitalstream.demography.rates.Rate;
import io.vitalstream.demography.rates.RateGroup;
import io.vitalstream.demography.rates.Rates;
import io.vitalstream.demography.registration.Kind;
import io.vitalstream.demography.study.RegionPriors;
import io.vitalstream.demography.study.Study;
import io.vitalstream.files.export.Source;
import io.vitalstream.files.tables.CountsTable;
import io.vitalstream.schemas.EstimateMapping;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.LifeTableMapping;
import io.vitalstream.schemas.RatesMapping;
import io.vitalstream.schemas.Topic;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** A study's messages under the keys that the pipeline gives them, each made only if it is asked for. */
final class Figures implements Source {
    private final Study study;
    private final Provenance provenance;
    private final CountsTable.Lacks lacks;

    /** Counts that lack months or single ages give no figure that rests on those. */
    Figures(Study study, CountsTable.Lacks lacks) {
        this.study = study;
        this.lacks = lacks;
        provenance = EstimateMapping.provenance(study, now());
    }

    /** The headline rates of one year's totals, whose population is that of 1 October. */
    static Source ofTotals(Window year, Map<Place, Map<Quantity, Double>> totals) {
        Provenance provenance = EstimateMapping.provenance(year, 1, year.populationDate(), now());
        return (topic, key) -> totals.entrySet().stream()
                .filter(place ->
                        key.test(Keys.rates(provenance.getPeriod(), place.getKey(), Labels.of(RateGroup.OVERVIEW))))
                .map(place -> RatesMapping.write(provenance, place.getKey(), Headline.of(place.getValue())));
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    @Override
    public Stream<SpecificRecord> messages(Topic topic, Predicate<String> key) {
        if (lacks.infants()
                && List.of(Topic.DEATH_RATES, Topic.LIFE_TABLES, Topic.PRIORS).contains(topic)) {
            throw new Failure("this measure needs the deaths at age 0 apart from those at 1-4");
        }
        NavigableMap<String, Supplier<SpecificRecord>> all = new TreeMap<>();
        String period = provenance.getPeriod();
        switch (topic) {
            case TFR -> {
                Fertility fertility = new Fertility(study);
                study.places()
                        .forEach(place -> all.put(
                                Keys.estimate(period, place),
                                () -> EstimateMapping.write(provenance, fertility.at(place))));
            }
            case SMR ->
                Sex.KNOWN.forEach(sex -> {
                    Mortality mortality = new Mortality(study, sex);
                    study.places()
                            .forEach(place -> all.put(
                                    Keys.estimate(period, place, sex),
                                    () -> EstimateMapping.write(provenance, mortality.at(place))));
                });
            case DEATH_RATES, LIFE_TABLES ->
                Sex.KNOWN.forEach(sex -> {
                    AgeMortality mortality = new AgeMortality(study, sex);
                    study.places()
                            .forEach(place -> all.put(Keys.estimate(period, place, sex), () -> {
                                DeathRatesEstimate rates =
                                        EstimateMapping.write(provenance, flagged(mortality.at(place)));
                                return topic == Topic.LIFE_TABLES ? LifeTableMapping.tableOf(rates) : rates;
                            }));
                });
            case RATES -> rates(all);
            case PRIORS -> {
                priors(all, "tfr", null, Kind.BIRTH, new Fertility(study).priors());
                for (Sex sex : Sex.KNOWN) {
                    priors(all, "smr", sex, Kind.DEATH, new Mortality(study, sex).priors());
                    priors(all, "death-rates", sex, Kind.DEATH, new AgeMortality(study, sex).priors());
                }
            }
            default -> throw new IllegalArgumentException(topic + " holds no figures");
        }
        return all.entrySet().stream()
                .filter(entry -> key.test(entry.getKey()))
                .map(entry -> entry.getValue().get());
    }

    /** The central population needs one quarter's deaths, and the exposure at birth the births of the year before. */
    private DeathRates flagged(DeathRates rates) {
        return lacks.months()
                ? new DeathRates(
                        rates.place(),
                        rates.sex(),
                        rates.region(),
                        rates.byAge(),
                        rates.yearsLived(),
                        Flag.union(rates.flags(), Set.of(Flag.MONTHS_SPREAD)))
                : rates;
    }

    private void rates(Map<String, Supplier<SpecificRecord>> all) {
        Rates rates = new Rates(study);
        Fertility fertility = new Fertility(study);
        for (Place place : study.places()) {
            BiConsumer<String, Supplier<List<Rate>>> put = (set, values) -> all.put(
                    Keys.rates(provenance.getPeriod(), place, set),
                    () -> RatesMapping.write(
                            provenance,
                            place,
                            values.get().stream().filter(this::isSupported).toList()));
            Arrays.stream(RateGroup.values())
                    .forEach(group -> put.accept(Labels.of(group), () -> rates.of(place, group)));
            put.accept(Keys.PRECISION, () -> List.of(Rates.relativeStandardError(fertility.at(place))));
            if (!lacks.months()) {
                rates.byMonth(place).forEach((month, values) -> put.accept(month.toString(), () -> values));
            }
        }
    }

    private boolean isSupported(Rate rate) {
        return switch (rate.id()) {
            case SINGLE_YEAR_FERTILITY, SINGLE_YEAR_TFR -> !lacks.mothersAges();
            case COHORT_TFR -> !lacks.mothersAges() && !lacks.months();
            default -> !lacks.infants() || !Labels.of(rate.id()).matches(".*(infant|neonatal|perinatal).*");
        };
    }

    private void priors(
            Map<String, Supplier<SpecificRecord>> all,
            String measure,
            @Nullable Sex sex,
            Kind kind,
            List<RegionPriors> regions) {
        regions.forEach(priors -> all.put(
                Keys.priors(provenance.getPeriod(), measure, priors.region(), sex),
                () -> EstimateMapping.write(provenance, measure, sex, priors, study.flags(kind))));
    }
}
