package io.vitalstream.files.export;

import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.LifeTableEstimate;
import io.vitalstream.avro.PriorsEstimate;
import io.vitalstream.avro.RatesEstimate;
import io.vitalstream.avro.SmrEstimate;
import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.demography.Labels;
import io.vitalstream.schemas.Topic;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** What can be exported: each measure's topic, its columns in order, and its rows. */
public enum Measure {
    TFR(
            Topic.TFR,
            "level area name crude estimate standard_error lower upper flags relative_standard_error births exposure crude_lower crude_upper region"),
    BIRTH_RATES(Topic.TFR, "level area name age births exposure " + Shared.RATE),
    SMR(Topic.SMR, "level area name sex cause observed expected " + Shared.RATE + " standard"),
    DEATH_RATES(Topic.DEATH_RATES, "level area name sex age deaths exposure " + Shared.RATE),
    LIFE_EXPECTANCY(Topic.LIFE_TABLES, "level area name sex estimate " + Shared.EXPECTANCY),
    LIFE_TABLE(Topic.LIFE_TABLES, "level area name sex age band a q l d L T e " + Shared.EXPECTANCY),
    RATES(
            Topic.RATES,
            "level area name measure sex age cause month cohort numerator denominator per value lower upper flags"),
    PRIORS(
            Topic.PRIORS,
            "measure region sex cause age prior_form prior_units prior_exposure prior_mean prior_variance prior_alpha prior_beta flags");

    private static final class Shared {
        static final String RATE = "crude estimate standard_error lower upper flags crude_lower crude_upper region"
                + " prior_mean prior_alpha prior_beta shrinkage";
        static final String EXPECTANCY = "standard_error standard_error_official lower upper flags region a_source";
        static final String PROVENANCE = "period basis years population_date computed_at";
    }

    private final Topic topic;
    private final String columns;

    Measure(Topic topic, String columns) {
        this.topic = topic;
        this.columns = columns + " " + Shared.PROVENANCE;
    }

    /** The name in commands and routes. */
    public String id() {
        return Labels.of(this).replace('_', '-');
    }

    public static Optional<Measure> of(String id) {
        return Arrays.stream(values())
                .filter(measure -> measure.id().equals(id))
                .findFirst();
    }

    public static String ids() {
        return Arrays.stream(values()).map(Measure::id).collect(Collectors.joining(", "));
    }

    public Topic topic() {
        return topic;
    }

    public List<String> columns() {
        return List.of(columns.split(" "));
    }

    /** The column of the figure itself. */
    public String valueColumn() {
        return switch (this) {
            case LIFE_TABLE -> "e";
            case RATES -> "value";
            case PRIORS -> "prior_mean";
            default -> "estimate";
        };
    }

    /** The column of the events behind it, if there is one. */
    public Optional<String> eventsColumn() {
        return Stream.of("births", "observed", "deaths", "numerator")
                .filter(columns()::contains)
                .findFirst();
    }

    /** The rows of one message of this measure's topic. Each has at least the measure's columns. */
    public Stream<Map<String, @Nullable Object>> rows(SpecificRecord message, Mask mask) {
        Stream<Line> lines = switch (this) {
            case TFR -> Lines.tfr((TfrEstimate) message);
            case BIRTH_RATES -> Lines.birthRates((TfrEstimate) message);
            case SMR -> Lines.smr((SmrEstimate) message);
            case DEATH_RATES -> Lines.deathRates((DeathRatesEstimate) message);
            case LIFE_EXPECTANCY -> Lines.lifeExpectancy((LifeTableEstimate) message);
            case LIFE_TABLE -> Lines.lifeTable((LifeTableEstimate) message);
            case RATES -> Lines.rates((RatesEstimate) message);
            case PRIORS -> Lines.priors((PriorsEstimate) message);
        };
        return lines.map(mask::apply);
    }
}
