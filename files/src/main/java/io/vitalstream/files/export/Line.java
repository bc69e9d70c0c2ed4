package io.vitalstream.files.export;

import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.PriorRecord;
import io.vitalstream.avro.Provenance;
import io.vitalstream.avro.RateRecord;
import io.vitalstream.avro.Subject;
import io.vitalstream.demography.Labels;
import io.vitalstream.schemas.EstimateMapping;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of an export, built a column at a time. A null value is withheld, or does not apply. */
final class Line {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    private double smallestCount = Double.POSITIVE_INFINITY;
    private boolean sturdy;

    Map<String, @Nullable Object> values() {
        return values;
    }

    double smallestCount() {
        return smallestCount;
    }

    boolean isSturdy() {
        return sturdy;
    }

    /**
     * Says what the {@link Mask} is to judge the row by.
     *
     * @param count the least of the counts that the row shows, or that its crude figures are made from
     * @param estimateStays true if the estimate is more than that count over its exposure
     */
    Line restsOn(@Nullable Double count, boolean estimateStays) {
        smallestCount = Objects.requireNonNullElse(count, Double.POSITIVE_INFINITY);
        sturdy = estimateStays;
        return this;
    }

    Line put(String column, @Nullable Object value) {
        values.put(column, value instanceof Enum<?> symbol ? Labels.of(symbol) : value);
        return this;
    }

    static Line of(Subject subject) {
        return new Line()
                .put("level", subject.getLevel())
                .put("area", subject.getArea())
                .put("name", subject.getName())
                .put("region", subject.getRegion());
    }

    Line estimate(@Nullable FigureRecord figure) {
        return put("estimate", part(figure, FigureRecord::getValue))
                .put("standard_error", part(figure, FigureRecord::getStandardError))
                .put("lower", part(figure, FigureRecord::getLower))
                .put("upper", part(figure, FigureRecord::getUpper));
    }

    Line crude(@Nullable FigureRecord figure) {
        return put("crude", part(figure, FigureRecord::getValue))
                .put("crude_lower", part(figure, FigureRecord::getLower))
                .put("crude_upper", part(figure, FigureRecord::getUpper));
    }

    Line prior(@Nullable PriorRecord prior) {
        return put("prior_form", part(prior, PriorRecord::getForm))
                .put("prior_units", part(prior, PriorRecord::getUnits))
                .put("prior_exposure", part(prior, PriorRecord::getExposure))
                .put("prior_mean", part(prior, PriorRecord::getMean))
                .put("prior_variance", part(prior, PriorRecord::getVariance))
                .put("prior_alpha", part(prior, PriorRecord::getAlpha))
                .put("prior_beta", part(prior, PriorRecord::getBeta));
    }

    Line rate(String eventsColumn, String exposureColumn, RateRecord rate) {
        return restsOn(rate.getEvents(), !EstimateMapping.isCrude(rate))
                .put(eventsColumn, rate.getEvents())
                .put(exposureColumn, rate.getExposure())
                .crude(rate.getCrude())
                .estimate(rate.getEstimate())
                .prior(rate.getPrior())
                .put("shrinkage", rate.getEstimate() == null ? null : rate.getShrinkage());
    }

    /** The reason that a figure is withheld goes first among its flags. */
    Line flags(@Nullable String withheld, List<String> flags) {
        return put(
                "flags",
                withheld == null
                        ? flags
                        : Stream.concat(Stream.of(withheld), flags.stream()).toList());
    }

    Line context(Provenance provenance, @Nullable String withheld, List<String> flags) {
        return flags(withheld, flags)
                .put("period", provenance.getPeriod())
                .put("basis", provenance.getBasis())
                .put("years", provenance.getYears())
                .put("population_date", provenance.getPopulationDate().toString())
                .put("computed_at", provenance.getComputedAt().toString());
    }

    static <T> @Nullable Object part(@Nullable T whole, Function<T, Object> part) {
        return whole == null ? null : part.apply(whole);
    }
}
