package io.vitalstream.demography.geography;

import java.time.LocalDate;

/** From {@code date} on, some or all of {@code from} belongs to {@code to}. A code with two successors was split. */
public record AreaChange(LocalDate date, AreaCode from, AreaCode to) {}
