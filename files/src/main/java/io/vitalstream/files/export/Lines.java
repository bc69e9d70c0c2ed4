package io.vitalstream.files.export;

import io.vitalstream.avro.AgeRate;
import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.ExpectancyRecord;
import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.LifeTableEstimate;
import io.vitalstream.avro.LifeTableRow;
import io.vitalstream.avro.PriorRecord;
import io.vitalstream.avro.PriorsEstimate;
import io.vitalstream.avro.RateRecord;
import io.vitalstream.avro.RatesEstimate;
import io.vitalstream.avro.SmrEstimate;
import io.vitalstream.avro.TfrEstimate;
import io.vitalstream.demography.Labels;
import io.vitalstream.demography.figure.Reason;
import io.vitalstream.demography.population.AgeBand;
import io.vitalstream.demography.rates.Cell;
import io.vitalstream.schemas.EstimateMapping;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows that each published message gives. */
final class Lines {
    private Lines() {}

    static Stream<Line> tfr(TfrEstimate tfr) {
        List<RateRecord> bands = tfr.getByAge().stream().map(AgeRate::getRate).toList();
        FigureRecord estimate = tfr.getEstimate();
        double births = bands.stream().mapToDouble(RateRecord::getEvents).sum();
        return Stream.of(Line.of(tfr.getSubject())
                .restsOn(births, !bands.stream().allMatch(EstimateMapping::isCrude))
                .put(
                        "relative_standard_error",
                        estimate == null || estimate.getValue() == 0
                                ? null
                                : estimate.getStandardError() / estimate.getValue())
                .put("births", births)
                .put(
                        "exposure",
                        bands.stream().mapToDouble(RateRecord::getExposure).sum())
                .crude(tfr.getCrude())
                .estimate(tfr.getEstimate())
                .context(tfr.getProvenance(), tfr.getWithheld(), tfr.getFlags()));
    }

    static Stream<Line> birthRates(TfrEstimate tfr) {
        return tfr.getByAge().stream()
                .map(band -> Line.of(tfr.getSubject())
                        .put("age", band.getAge())
                        .rate("births", "exposure", band.getRate())
                        .context(tfr.getProvenance(), band.getRate().getWithheld(), tfr.getFlags()));
    }

    static Stream<Line> smr(SmrEstimate smr) {
        return smr.getByCause().stream()
                .map(cause -> Line.of(smr.getSubject())
                        .put("sex", smr.getSex())
                        .put("cause", cause.getCause())
                        .put("standard", smr.getStandard())
                        .rate("observed", "expected", cause.getSmr())
                        .put("expected", expected(cause.getSmr()))
                        .context(
                                smr.getProvenance(),
                                cause.getSmr().getWithheld(),
                                Stream.concat(smr.getFlags().stream(), cause.getFlags().stream())
                                        .toList()));
    }

    /** With no standard to work them out from, expected deaths are unknown rather than 0. */
    private static @Nullable Double expected(RateRecord smr) {
        return smr.getWithheld() != null && smr.getExposure() == 0 ? null : smr.getExposure();
    }

    static Stream<Line> deathRates(DeathRatesEstimate rates) {
        return rates.getByAge().stream()
                .map(band -> Line.of(rates.getSubject())
                        .put("sex", rates.getSex())
                        .put("age", band.getAge())
                        .rate("deaths", "exposure", band.getRate())
                        .context(rates.getProvenance(), band.getRate().getWithheld(), rates.getFlags()));
    }

    static Stream<Line> lifeExpectancy(LifeTableEstimate table) {
        // One sum over all ages gives no band's count back.
        return lifeTable(table).limit(1).map(line -> line.restsOn(null, true));
    }

    /** A withheld table has one row, at age 0, to carry its reason. */
    static Stream<Line> lifeTable(LifeTableEstimate table) {
        return table.getRows().isEmpty()
                ? Stream.of(lifeTable(table, null))
                : table.getRows().stream().map(row -> lifeTable(table, row));
    }

    private static Line lifeTable(LifeTableEstimate table, @Nullable LifeTableRow row) {
        ExpectancyRecord expectancy = row == null ? null : row.getExpectancy();
        FigureRecord years = expectancy == null ? null : expectancy.getYears();
        // Any row follows from those around it, so one small band masks the whole table, but for e at birth.
        boolean atBirth = row == null || AgeBand.parse(row.getAge()).from() == 0;
        return Line.of(table.getSubject())
                .restsOn(table.getSmallestCount(), atBirth)
                .put("sex", table.getSex())
                .put("age", row == null ? 0 : AgeBand.parse(row.getAge()).from())
                .put("band", Line.part(row, LifeTableRow::getAge))
                .put("a", Line.part(row, LifeTableRow::getYearsLived))
                .put("q", Line.part(row, LifeTableRow::getDying))
                .put("l", Line.part(row, LifeTableRow::getSurvivors))
                .put("d", Line.part(row, LifeTableRow::getDeaths))
                .put("L", Line.part(row, LifeTableRow::getPersonYears))
                .put("T", Line.part(row, LifeTableRow::getYearsAhead))
                .put("e", Line.part(years, FigureRecord::getValue))
                .estimate(years)
                .put("standard_error_official", Line.part(expectancy, ExpectancyRecord::getStandardErrorOfficial))
                .put("a_source", table.getYearsLivedSource())
                .context(table.getProvenance(), table.getWithheld(), table.getFlags());
    }

    static Stream<Line> rates(RatesEstimate rates) {
        return rates.getSeries().stream()
                .flatMap(series -> series.getValues().stream().map(rate -> {
                    boolean unknown =
                            rate.getWithheld() != null && rate.getNumerator() == 0 && rate.getDenominator() == 0;
                    return Line.of(rates.getSubject())
                            .restsOn(rate.getSmallestCount(), false)
                            .put("measure", series.getMeasure())
                            .put("sex", series.getSex())
                            .put("age", Objects.toString(rate.getAge(), Cell.ALL))
                            .put("cause", Objects.toString(rate.getCause(), Cell.ALL))
                            .put("month", Objects.toString(rates.getMonth(), Cell.ALL))
                            .put("cohort", Objects.toString(rate.getCohort(), Cell.ALL))
                            .put("numerator", unknown ? null : rate.getNumerator())
                            .put("denominator", unknown ? null : rate.getDenominator())
                            .put("per", rate.getPer())
                            .put("value", rate.getValue())
                            .put("lower", rate.getLower())
                            .put("upper", rate.getUpper())
                            .context(
                                    rates.getProvenance(),
                                    rate.getWithheld(),
                                    Stream.of(rates.getFlags(), series.getFlags(), rate.getFlags())
                                            .flatMap(List::stream)
                                            .toList());
                }));
    }

    static Stream<Line> priors(PriorsEstimate priors) {
        String seriesColumn = priors.getMeasure().equals("smr") ? "cause" : "age";
        return priors.getBySeries().stream()
                .map(series -> new Line()
                        .restsOn(events(series.getPrior()), false)
                        .put("measure", priors.getMeasure())
                        .put("region", priors.getRegion())
                        .put("sex", priors.getSex() == null ? "all" : priors.getSex())
                        .put("cause", "all")
                        .put("age", "all")
                        .put(seriesColumn, series.getSeries())
                        .prior(series.getPrior())
                        .context(
                                priors.getProvenance(),
                                series.getPrior() == null ? Labels.of(Reason.REGION_NO_EXPOSURE) : null,
                                priors.getFlags()));
    }

    /** The region's count, which is the prior's mean times its exposure but for rounding. */
    private static @Nullable Double events(@Nullable PriorRecord prior) {
        return prior == null ? null : prior.getMean() * prior.getExposure() + 1e-9;
    }
}
