package io.vitalstream.demography.rates;

import io.vitalstream.demography.Labels;
import io.vitalstream.demography.cause.CauseGroup;
import java.time.YearMonth;

/**
 * Where a rate stands in the dimensions that it can be split by. Each is {@link #ALL} unless it is split.
 *
 * @param cohort the year of birth
 */
public record Cell(String sex, String age, String cause, String month, String cohort) {
    public static final String ALL = "all";
    public static final Cell WHOLE = new Cell(ALL, ALL, ALL, ALL, ALL);

    Cell with(Sexes sexes) {
        return new Cell(Labels.of(sexes), age, cause, month, cohort);
    }

    Cell atAge(Object band) {
        return new Cell(sex, band.toString(), cause, month, cohort);
    }

    Cell with(CauseGroup group) {
        return new Cell(sex, age, group.id(), month, cohort);
    }

    Cell with(YearMonth when) {
        return new Cell(sex, age, cause, when.toString(), cohort);
    }

    Cell bornIn(int year) {
        return new Cell(sex, age, cause, month, Integer.toString(year));
    }
}
