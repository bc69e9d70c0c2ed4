package io.vitalstream.demography.rates;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.counts.CountsRow;
import io.vitalstream.demography.counts.Series;
import io.vitalstream.demography.registration.Kind;

/** The sets in which a place's rates are published. Each rests on few enough counts that most events leave it be. */
public enum RateGroup {
    /** The headline rates and sex ratios. */
    OVERVIEW,
    /** By mother's age, of daughters, by single year and by cohort. */
    FERTILITY,
    /** Infant and neonatal mortality by cause, and by length of life. */
    INFANTS,
    /** By age, by cause and age-adjusted. */
    DEATHS,
    DEATHS_MALE,
    DEATHS_FEMALE;

    /** True for the counts that the group's values come from. */
    public boolean reads(CountsRow row) {
        Series series = row.series();
        return switch (this) {
            case OVERVIEW ->
                series == Series.EVENTS_BY_MONTH
                        || series == Series.SUBSET_BY_MONTH
                        || series == Series.INFANT_DEATHS_BY_DAYS;
            case FERTILITY -> series == Series.BIRTHS_BY_MOTHER_AGE || series == Series.BIRTHS_BY_YEAR_AND_MOTHER_AGE;
            case INFANTS ->
                series == Series.INFANT_DEATHS_BY_DAYS
                        || (series == Series.EVENTS_BY_MONTH && row.kind() == Kind.BIRTH);
            case DEATHS -> series == Series.DEATHS_BY_AGE;
            case DEATHS_MALE -> series == Series.DEATHS_BY_AGE && row.sex() == Sex.MALE;
            case DEATHS_FEMALE -> series == Series.DEATHS_BY_AGE && row.sex() == Sex.FEMALE;
        };
    }
}
