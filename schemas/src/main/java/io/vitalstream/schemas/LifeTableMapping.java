package io.vitalstream.schemas;

import io.vitalstream.avro.AgeRate;
import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.ExpectancyRecord;
import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.LifeTableEstimate;
import io.vitalstream.avro.LifeTableRow;
import io.vitalstream.avro.RateRecord;
import io.vitalstream.demography.figure.Interval;
import io.vitalstream.demography.lifetable.LifeTable;
import java.util.ArrayList;
import java.util.List;

/** From a message of death rates to the message of its life table. */
public final class LifeTableMapping {
    private LifeTableMapping() {}

    /** The table of withheld rates has no rows, and carries their reason. */
    public static LifeTableEstimate tableOf(DeathRatesEstimate rates) {
        List<LifeTableRow> rows = List.of();
        List<String> flags = new ArrayList<>(rates.getFlags());
        if (rates.getWithheld() == null) {
            LifeTable table = LifeTable.of(
                    rates.getByAge().stream().map(LifeTableMapping::rate).toList(), rates.getYearsLived());
            rows = table.rows().stream().map(LifeTableMapping::row).toList();
            flags.addAll(Symbols.labels(table.flags()));
        }
        return new LifeTableEstimate(
                rates.getProvenance(),
                rates.getSubject(),
                rates.getSex(),
                rows,
                rates.getYearsLivedSource(),
                rates.getWithheld(),
                flags,
                rates.getByAge().stream()
                        .map(AgeRate::getRate)
                        .filter(EstimateMapping::isCrude)
                        .map(RateRecord::getEvents)
                        .min(Double::compare)
                        .orElse(null));
    }

    private static LifeTable.Rate rate(AgeRate band) {
        FigureRecord estimate = band.getRate().getEstimate();
        if (estimate == null) {
            throw new IllegalArgumentException("the rate at age " + band.getAge() + " is missing");
        }
        return new LifeTable.Rate(estimate.getValue(), estimate.getStandardError() * estimate.getStandardError());
    }

    private static LifeTableRow row(LifeTable.Row row) {
        return new LifeTableRow(
                row.band().toString(),
                row.yearsLived(),
                row.dying(),
                row.survivors(),
                row.deaths(),
                row.personYears(),
                row.yearsAhead(),
                row.expectancy().map(LifeTableMapping::expectancy).orElse(null));
    }

    private static ExpectancyRecord expectancy(LifeTable.Expectancy e) {
        Interval interval = e.interval();
        return new ExpectancyRecord(
                new FigureRecord(e.years(), e.standardError(), interval.lower(), interval.upper()),
                e.officialStandardError());
    }
}
