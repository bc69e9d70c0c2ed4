package io.vitalstream.demography.period;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A period that figures are kept for.
 *
 * @param populationDate the population that it names; if null, it takes the nearest
 */
public record PeriodSetting(Period period, @Nullable LocalDate populationDate) {}
