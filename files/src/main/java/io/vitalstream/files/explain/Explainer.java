package io.vitalstream.files.explain;

import static java.util.Objects.requireNonNull;

import io.vitalstream.avro.AgeRate;
import io.vitalstream.avro.CauseSmr;
import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.LifeTableEstimate;
import io.vitalstream.avro.RateRecord;
import io.vitalstream.avro.RateValue;
import io.vitalstream.avro.RatesEstimate;
import io.vitalstream.avro.SexSymbol;
import io.vitalstream.avro.SmrEstimate;
import io.vitalstream.avro.Subject;
import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.demography.InvalidField;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.rates.Cell;
import io.vitalstream.demography.rates.RateId;
import io.vitalstream.files.Language;
import io.vitalstream.files.export.Filter;
import io.vitalstream.files.export.Mask;
import io.vitalstream.files.export.Measure;
import io.vitalstream.files.export.Source;
import io.vitalstream.schemas.Keys;
import io.vitalstream.schemas.LifeTableMapping;
import io.vitalstream.schemas.Topic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;

/** Lays out the arithmetic behind a period's published figures. It fits nothing: the results are the records' own. */
public final class Explainer {
    /** More than anyone would read. */
    private static final int MOST_FIGURES = 100;

    private final Source source;
    private final Mask mask;
    private final Language language;

    public Explainer(Source source, Mask mask, Language language) {
        this.source = source;
        this.mask = mask;
        this.language = language;
    }

    /** One explanation for each figure that the filter chooses, such as one a sex. Empty if there is no such figure. */
    public List<Explanation> explain(Measure measure, Filter filter) {
        if (filter.get("area").isEmpty()) {
            throw new InvalidField("area", "name the area whose figure is to be explained");
        }
        Stream<SpecificRecord> messages = source.messages(
                measure.topic() == Topic.LIFE_TABLES ? Topic.DEATH_RATES : measure.topic(), filter::takesKey);
        Stream<Explanation> all = switch (measure) {
            case TFR -> messages.map(tfr -> tfr((TfrEstimate) tfr));
            case BIRTH_RATES ->
                messages.map(TfrEstimate.class::cast).map(tfr -> birthRate(tfr, age(filter, tfr.getByAge())));
            case SMR ->
                messages.map(SmrEstimate.class::cast)
                        .filter(smr -> hasSex(filter, smr.getSex()))
                        .flatMap(smr ->
                                cause(smr, filter.get("cause").orElse(Cell.ALL))
                                        .map(cause -> smr(smr, cause))
                                        .stream());
            case DEATH_RATES ->
                messages.map(DeathRatesEstimate.class::cast)
                        .filter(rates -> hasSex(filter, rates.getSex()))
                        .map(rates -> deathRate(rates, age(filter, rates.getByAge())));
            case LIFE_EXPECTANCY, LIFE_TABLE ->
                messages.map(DeathRatesEstimate.class::cast)
                        .filter(rates -> hasSex(filter, rates.getSex()))
                        .map(this::lifeTable);
            case RATES -> rates(messages, filter);
            case PRIORS ->
                throw new InvalidField(
                        "measure", "a prior is explained with its figure: use birth-rates, smr or death-rates");
        };
        return all.limit(MOST_FIGURES).toList();
    }

    private static boolean hasSex(Filter filter, SexSymbol sex) {
        return filter.get("sex").map(Labels.of(sex)::equals).orElse(true);
    }

    private static int age(Filter filter, List<AgeRate> bands) {
        List<String> ages = bands.stream().map(AgeRate::getAge).toList();
        return filter.get("age")
                .map(ages::indexOf)
                .filter(index -> index >= 0)
                .orElseThrow(() -> new InvalidField("age", "name one of the bands " + String.join(", ", ages)));
    }

    private Explanation tfr(TfrEstimate tfr) {
        List<RateRecord> bands = tfr.getByAge().stream().map(AgeRate::getRate).toList();
        Working working = new Working(mask, language).step("births");
        if (tfr.getCrude() != null) {
            working.sum(
                    working.word("crude_tfr"),
                    tfr.getCrude().getValue(),
                    "5 × (%s)",
                    bands.stream()
                            .map(band -> Explanation.number(band.getEvents()) + " / "
                                    + Explanation.number(band.getExposure()))
                            .collect(Collectors.joining(" + ")));
        }
        BayesSteps.table(working, tfr.getByAge(), "birth-rates");
        FigureRecord estimate = tfr.getEstimate();
        if (estimate == null) {
            working.withheld(tfr.getWithheld());
        } else {
            working.step("tfr")
                    .sum(
                            "TFR",
                            estimate.getValue(),
                            "5 × (%s)",
                            Working.terms(bands.stream()
                                    .mapToDouble(band -> band.getEstimate().getValue())))
                    .sum(
                            working.word("standard_error"),
                            estimate.getStandardError(),
                            "5 × √(%s)",
                            Working.terms(bands.stream()
                                    .mapToDouble(
                                            band -> Math.pow(band.getEstimate().getStandardError(), 2))))
                    .interval(tfr.getSubject().getRegion() == null ? "fay_feuer" : "gamma", estimate);
        }
        return working.of(working.word("of_tfr"), tfr.getSubject(), tfr.getProvenance(), tfr.getFlags());
    }

    private Explanation birthRate(TfrEstimate tfr, int band) {
        Working working = counts(tfr.getByAge().get(band).getRate(), "of_births");
        Map<String, RateRecord> units = new TreeMap<>();
        unitsOf(Topic.TFR, TfrEstimate.class, tfr.getSubject(), TfrEstimate::getSubject)
                .forEach(unit -> units.put(
                        unit.getSubject().getArea(), unit.getByAge().get(band).getRate()));
        BayesSteps.add(
                working, tfr.getByAge().get(band).getRate(), tfr.getSubject().getRegion(), units, 1);
        return working.of(
                working.word("of_birth_rate", tfr.getByAge().get(band).getAge()),
                tfr.getSubject(),
                tfr.getProvenance(),
                tfr.getFlags());
    }

    private Explanation deathRate(DeathRatesEstimate rates, int band) {
        AgeRate rate = rates.getByAge().get(band);
        Working working = counts(rate.getRate(), band == 0 ? "of_infants" : "of_deaths");
        Map<String, RateRecord> units = new TreeMap<>();
        unitsOf(Topic.DEATH_RATES, DeathRatesEstimate.class, rates.getSubject(), DeathRatesEstimate::getSubject)
                .filter(unit -> unit.getSex() == rates.getSex())
                .forEach(unit -> units.put(
                        unit.getSubject().getArea(), unit.getByAge().get(band).getRate()));
        BayesSteps.add(working, rate.getRate(), rates.getSubject().getRegion(), units, 1);
        return working.of(
                working.word("of_death_rate", rate.getAge(), sex(rates.getSex())),
                rates.getSubject(),
                rates.getProvenance(),
                rates.getFlags());
    }

    private Explanation smr(SmrEstimate smr, CauseSmr cause) {
        Working working = counts(cause.getSmr(), "on_" + smr.getStandard());
        expectedDeaths(working, smr, cause);
        Map<String, RateRecord> units = new TreeMap<>();
        unitsOf(Topic.SMR, SmrEstimate.class, smr.getSubject(), SmrEstimate::getSubject)
                .filter(unit -> unit.getSex() == smr.getSex())
                .forEach(unit -> cause(unit, cause.getCause())
                        .ifPresent(same -> units.put(unit.getSubject().getArea(), same.getSmr())));
        BayesSteps.add(working, cause.getSmr(), smr.getSubject().getRegion(), units, 100);
        return working.of(
                working.word("of_smr", sex(smr.getSex()), cause.getCause()),
                smr.getSubject(),
                smr.getProvenance(),
                Stream.concat(smr.getFlags().stream(), cause.getFlags().stream())
                        .toList());
    }

    /** The nation's record has the standard, and the area's death rates by age have its person-years. */
    private void expectedDeaths(Working working, SmrEstimate smr, CauseSmr cause) {
        String sex = Labels.of(smr.getSex());
        Map<String, Double> standard = source.messages(Topic.SMR, key -> key.endsWith(Keys.of("/nation", "00", sex)))
                .flatMap(nation -> cause((SmrEstimate) nation, cause.getCause()).stream())
                .findFirst()
                .map(CauseSmr::getStandardRates)
                .orElse(Map.of());
        List<RateValue> bands = source.messages(
                        Topic.RATES, key -> key.endsWith(keyOf(smr.getSubject(), "deaths_" + sex)))
                .flatMap(rates -> ((RatesEstimate) rates).getSeries().stream())
                .filter(series -> series.getMeasure().equals(Labels.of(RateId.AGE_SPECIFIC_DEATH_RATE)))
                .flatMap(series -> series.getValues().stream())
                .toList();
        // A loaded standard can have other bands than those that person-years are published in.
        if (!bands.isEmpty() && bands.stream().allMatch(band -> standard.containsKey(band.getAge()))) {
            working.step("expected").header("expected");
            double sum = 0;
            for (RateValue band : bands) {
                double rate = requireNonNull(standard.get(band.getAge()));
                working.row(band.getAge(), rate, band.getDenominator(), rate * band.getDenominator());
                sum += rate * band.getDenominator();
            }
            working.row(working.word("sum"), null, null, sum);
        }
    }

    /** The table is made from these very rates, since the published one can trail them for an instant. */
    private Explanation lifeTable(DeathRatesEstimate rates) {
        LifeTableEstimate table = LifeTableMapping.tableOf(rates);
        Working working = new Working(mask, language);
        LifeTableSteps.add(working, rates, table);
        return working.of(
                working.word("of_life_expectancy", sex(rates.getSex())),
                table.getSubject(),
                table.getProvenance(),
                table.getFlags());
    }

    private Stream<Explanation> rates(Stream<SpecificRecord> messages, Filter filter) {
        RateId id = filter.get("rate")
                .flatMap(label -> Labels.parse(RateId.class, label))
                .orElseThrow(() -> new InvalidField("rate", "name the rate, such as birth_rate"));
        return messages.map(RatesEstimate.class::cast)
                .flatMap(set -> Measure.RATES
                        .rows(set, mask)
                        .filter(filter::takesRow)
                        .map(row -> {
                            List<String> flags = ((List<?>) requireNonNull(row.get("flags")))
                                    .stream().map(String::valueOf).toList();
                            Working working = new Working(mask, language)
                                    .step(
                                            "fraction",
                                            id.numerator(),
                                            id.denominator(),
                                            language.say("rate." + Labels.of(id)));
                            if (row.get("value") instanceof Double value) {
                                working.sum(
                                        working.word("value"),
                                        value,
                                        "%s × %s / %s",
                                        requireNonNull(row.get("per")),
                                        requireNonNull(row.get("numerator")),
                                        requireNonNull(row.get("denominator")));
                                if (row.get("lower") instanceof Double lower
                                        && row.get("upper") instanceof Double upper) {
                                    working.interval("sampling", new FigureRecord(value, 0.0, lower, upper));
                                }
                            } else {
                                working.withheld(flags.get(0));
                            }
                            String split = Stream.of("sex", "age", "cause", "month", "cohort")
                                    .filter(column -> !Cell.ALL.equals(row.get(column)))
                                    .map(column -> ", " + column + " " + row.get(column))
                                    .collect(Collectors.joining());
                            return working.of(Labels.of(id) + split, set.getSubject(), set.getProvenance(), flags);
                        }));
    }

    private Working counts(RateRecord rate, String kind) {
        return new Working(mask, language)
                .shows(rate.getEvents())
                .step("counts_" + kind, rate.getEvents(), rate.getExposure());
    }

    private String sex(SexSymbol sex) {
        return language.say("sex." + Labels.of(sex));
    }

    private static Optional<CauseSmr> cause(SmrEstimate smr, String id) {
        return smr.getByCause().stream()
                .filter(cause -> cause.getCause().equals(id))
                .findFirst();
    }

    private static String keyOf(Subject subject, String last) {
        return Keys.of("", Labels.of(subject.getLevel()), subject.getArea(), last);
    }

    /** The municipalities of the subject's region. */
    private <T> Stream<T> unitsOf(Topic topic, Class<T> type, Subject subject, Function<T, Subject> subjectOf) {
        String region = subject.getRegion();
        // Only a medical area's code need not begin with its prefecture's, and only fertility's regions can be those.
        String prefix = "/municipality/" + (topic == Topic.TFR || region == null ? "" : region.substring(0, 2));
        return region == null
                ? Stream.empty()
                : source.messages(topic, key -> key.contains(prefix))
                        .map(type::cast)
                        .filter(unit -> region.equals(subjectOf.apply(unit).getRegion()));
    }
}
