package io.vitalstream.demography.reference;

import io.vitalstream.demography.Sex;
import io.vitalstream.demography.period.Period;
import io.vitalstream.demography.population.AgeSchedule;

/** Death rates per person-year, loaded as one period's standard for one cause group and sex. */
public record StandardRates(Period period, String cause, Sex sex, AgeSchedule rates) {}
