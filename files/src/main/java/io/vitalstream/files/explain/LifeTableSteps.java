package io.vitalstream.files.explain;

import io.vitalstream.avro.AgeRate;
import io.vitalstream.avro.DeathRatesEstimate;
import io.vitalstream.avro.ExpectancyRecord;
import io.vitalstream.avro.FigureRecord;
import io.vitalstream.avro.LifeTableEstimate;
import io.vitalstream.avro.LifeTableRow;
import io.vitalstream.demography.population.AgeBand;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps from an area's death rates to its life expectancy at birth. */
final class LifeTableSteps {
    private LifeTableSteps() {}

    static void add(Working working, DeathRatesEstimate rates, LifeTableEstimate table) {
        working.step(
                "Deaths and exposure",
                "k is the period's deaths, with those of unknown age or residence shared out. At age 0, n is the mean of the period's births and those"
                        + " of a year earlier, and the estimate is q. From age 1, n is Y × the central population, and the estimate is m.");
        BayesSteps.table(working, rates.getByAge(), "death-rates");
        if (table.getRows().isEmpty()) {
            working.withheld(table.getWithheld());
            return;
        }
        List<LifeTableRow> rows = table.getRows();
        working.step(
                        "The table",
                        "For a band w years wide, q = w·m / (1 + (w − a)·m), at most 1. Then d = l·q, L = w·(l − d) + a·d, and T is the sum of L from"
                                + " there on. The source of a is: " + table.getYearsLivedSource() + ".")
                .row("age", "a", "q", "l", "d", "L", "T", "e");
        rows.forEach(row -> working.row(
                row.getAge(),
                row.getYearsLived(),
                row.getDying(),
                row.getSurvivors(),
                row.getDeaths(),
                row.getPersonYears(),
                row.getYearsAhead(),
                years(row)));
        ExpectancyRecord atBirth = rows.get(0).getExpectancy();
        working.sum(
                "e at birth",
                atBirth.getYears().getValue(),
                "%s / %s",
                rows.get(0).getYearsAhead(),
                rows.get(0).getSurvivors());
        errors(working, rates.getByAge(), rows);
        working.interval("e ± 1.959964 standard errors", atBirth.getYears());
    }

    private static void errors(Working working, List<AgeRate> bands, List<LifeTableRow> rows) {
        working.step(
                        "Standard errors",
                        "A band's weight is (l / 100000 × (w − a + e at the next age))². The ministry's note multiplies it by the variance of the"
                                + " estimate. Chiang's formula wants that of q: from age 1, w² / (1 + (w − a)·m)⁴ times as much.")
                .row("age", "weight", "× variance of the estimate", "× variance of q");
        double official = 0;
        double ofQ = 0;
        for (int i = 0; i < bands.size(); i++) {
            LifeTableRow row = rows.get(i);
            Double next = years(rows.get(i + 1));
            if (next == null) {
                // The table's own sum goes on with the expectancy of someone who did get there.
                working.step(
                        "Not shown",
                        "Nobody reaches the ages after " + row.getAge()
                                + ", so the published table lacks the later terms.");
                return;
            }
            AgeBand band = AgeBand.parse(row.getAge());
            double width = band.until() - band.from();
            FigureRecord rate = bands.get(i).getRate().getEstimate();
            double weight =
                    Math.pow(row.getSurvivors() / rows.get(0).getSurvivors() * (width - row.getYearsLived() + next), 2);
            double term = weight * rate.getStandardError() * rate.getStandardError();
            double converted = i == 0
                    ? term
                    : term * width * width / Math.pow(1 + (width - row.getYearsLived()) * rate.getValue(), 4);
            working.row(row.getAge(), weight, term, converted);
            official += term;
            ofQ += converted;
        }
        ExpectancyRecord atBirth = rows.get(0).getExpectancy();
        working.row("sum", null, official, ofQ)
                .sum("standard_error_official", atBirth.getStandardErrorOfficial(), "√(%s)", official)
                .sum("standard_error", atBirth.getYears().getStandardError(), "√(%s)", ofQ);
    }

    private static @Nullable Double years(LifeTableRow row) {
        return row.getExpectancy() == null
                ? null
                : row.getExpectancy().getYears().getValue();
    }
}
