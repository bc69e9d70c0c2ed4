package io.vitalstream.demography.rates;

/** The plain rates. A rate's value is its numerator over its denominator, times {@link #per}. */
public enum RateId {
    BIRTH_RATE(1000, "births", "person-years"),
    DEATH_RATE(1000, "deaths", "person-years"),
    MARRIAGE_RATE(1000, "marriages", "person-years"),
    DIVORCE_RATE(1000, "divorces", "person-years"),
    NATURAL_CHANGE(1, "births less deaths", "1"),
    NATURAL_CHANGE_RATE(1000, "births less deaths", "person-years"),
    INFANT_MORTALITY(1000, "deaths under 1 year", "births"),
    NEONATAL_MORTALITY(1000, "deaths under 28 days", "births"),
    EARLY_NEONATAL_MORTALITY(1000, "deaths under 7 days", "births"),
    STILLBIRTH_RATE(1000, "stillbirths", "births and stillbirths"),
    SPONTANEOUS_STILLBIRTH_RATE(1000, "spontaneous stillbirths", "births and stillbirths"),
    INDUCED_STILLBIRTH_RATE(1000, "induced stillbirths", "births and stillbirths"),
    LATE_STILLBIRTH_RATE(1000, "stillbirths from 22 weeks", "births and stillbirths from 22 weeks"),
    LATE_SPONTANEOUS_STILLBIRTH_RATE(
            1000, "spontaneous stillbirths from 22 weeks", "births and stillbirths from 22 weeks"),
    LATE_INDUCED_STILLBIRTH_RATE(1000, "induced stillbirths from 22 weeks", "births and stillbirths from 22 weeks"),
    PERINATAL_MORTALITY(
            1000, "stillbirths from 22 weeks and deaths under 7 days", "births and stillbirths from 22 weeks"),
    MATERNAL_MORTALITY(100_000, "maternal deaths", "births and stillbirths"),
    MATERNAL_MORTALITY_PER_BIRTHS(100_000, "maternal deaths", "births"),
    LATE_MATERNAL_MORTALITY(100_000, "late maternal deaths", "births and stillbirths"),
    BIRTH_SEX_RATIO(100, "male births", "female births"),
    DEATH_SEX_RATIO(100, "male deaths", "female deaths"),
    INFANT_DEATH_SEX_RATIO(100, "male deaths under 1 year", "female deaths under 1 year"),
    NEONATAL_DEATH_SEX_RATIO(100, "male deaths under 28 days", "female deaths under 28 days"),
    STILLBIRTH_SEX_RATIO(100, "male stillbirths", "female stillbirths"),
    AGE_SPECIFIC_FERTILITY(1000, "births to mothers in the band", "woman-years in the band"),
    SINGLE_YEAR_FERTILITY(1000, "births to mothers of the age", "woman-years at the age"),
    GROSS_REPRODUCTION_RATE(1, "5 × the sum over bands of daughters per woman-year", "1"),
    SINGLE_YEAR_TFR(1, "the sum over ages 15 to 49 of births per woman-year", "1"),
    COHORT_TFR(1, "the sum of the cohort's births per woman-year, in each year of the period", "1"),
    TFR_RELATIVE_STANDARD_ERROR(1, "the standard error of the estimated TFR", "the estimated TFR"),
    AGE_SPECIFIC_DEATH_RATE(1000, "deaths in the band", "person-years in the band"),
    CAUSE_DEATH_RATE(100_000, "deaths of the cause", "person-years"),
    AGE_ADJUSTED_DEATH_RATE(1000, "the deaths that the 2015 model population would have", "its people"),
    AGE_ADJUSTED_DEATH_RATE_1985(1000, "the deaths that the 1985 model population would have", "its people"),
    INFANT_MORTALITY_BY_CAUSE(100_000, "deaths of the cause under 1 year", "births"),
    NEONATAL_MORTALITY_BY_CAUSE(100_000, "deaths of the cause under 28 days", "births"),
    INFANT_MORTALITY_BY_LENGTH_OF_LIFE(100_000, "deaths at those days of age", "births"),
    MONTHLY_BIRTH_RATE(1000, "the month's births", "people on its first day × its share of the year"),
    MONTHLY_DEATH_RATE(1000, "the month's deaths", "people on its first day × its share of the year"),
    MONTHLY_MARRIAGE_RATE(1000, "the month's marriages", "people on its first day × its share of the year"),
    MONTHLY_DIVORCE_RATE(1000, "the month's divorces", "people on its first day × its share of the year"),
    MONTHLY_INFANT_MORTALITY(
            1000, "the month's deaths under 1 year", "the calendar year's births × the month's share of it"),
    MONTHLY_INFANT_MORTALITY_PAST_YEAR(
            1000, "the month's deaths under 1 year", "the past 12 months' births × the month's share of them"),
    MONTHLY_STILLBIRTH_RATE(STILLBIRTH_RATE),
    MONTHLY_SPONTANEOUS_STILLBIRTH_RATE(SPONTANEOUS_STILLBIRTH_RATE),
    MONTHLY_INDUCED_STILLBIRTH_RATE(INDUCED_STILLBIRTH_RATE),
    MONTHLY_LATE_STILLBIRTH_RATE(LATE_STILLBIRTH_RATE),
    MONTHLY_LATE_SPONTANEOUS_STILLBIRTH_RATE(LATE_SPONTANEOUS_STILLBIRTH_RATE),
    MONTHLY_LATE_INDUCED_STILLBIRTH_RATE(LATE_INDUCED_STILLBIRTH_RATE),
    MONTHLY_PERINATAL_MORTALITY(PERINATAL_MORTALITY);

    private final int per;
    private final String numerator;
    private final String denominator;

    RateId(int per, String numerator, String denominator) {
        this.per = per;
        this.numerator = numerator;
        this.denominator = denominator;
    }

    RateId(RateId yearly) {
        this(yearly.per, "the month's " + yearly.numerator, "its " + yearly.denominator);
    }

    /** An age-adjusted rate is per 1,000 for all causes, and per 100,000 for one. */
    public int per(String cause) {
        boolean adjusted = this == AGE_ADJUSTED_DEATH_RATE || this == AGE_ADJUSTED_DEATH_RATE_1985;
        return adjusted && !cause.equals(Cell.ALL) ? 100_000 : per;
    }

    /** In words. */
    public String numerator() {
        return numerator;
    }

    public String denominator() {
        return denominator;
    }
}
