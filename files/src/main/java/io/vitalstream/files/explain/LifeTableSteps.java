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
        working.step("deaths");
        BayesSteps.table(working, rates.getByAge(), "death-rates");
        if (table.getRows().isEmpty()) {
            working.withheld(table.getWithheld());
            return;
        }
        List<LifeTableRow> rows = table.getRows();
        working.step("table", table.getYearsLivedSource()).header("table");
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
                working.word("e0"),
                atBirth.getYears().getValue(),
                "%s / %s",
                rows.get(0).getYearsAhead(),
                rows.get(0).getSurvivors());
        errors(working, rates.getByAge(), rows);
        working.interval("normal", atBirth.getYears());
    }

    private static void errors(Working working, List<AgeRate> bands, List<LifeTableRow> rows) {
        working.step("errors").header("errors");
        double official = 0;
        double ofQ = 0;
        for (int i = 0; i < bands.size(); i++) {
            LifeTableRow row = rows.get(i);
            Double next = years(rows.get(i + 1));
            if (next == null) {
                // The table's own sum goes on with the expectancy of someone who did get there.
                working.step("not_shown", row.getAge());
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
        working.row(working.word("sum"), null, official, ofQ)
                .sum("standard_error_official", atBirth.getStandardErrorOfficial(), "√(%s)", official)
                .sum("standard_error", atBirth.getYears().getStandardError(), "√(%s)", ofQ);
    }

    private static @Nullable Double years(LifeTableRow row) {
        return row.getExpectancy() == null
                ? null
                : row.getExpectancy().getYears().getValue();
    }
}
