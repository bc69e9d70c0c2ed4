package io.vitalstream.demography.geography;

/** A prefecture, city, health centre or medical area, as the area list names it. */
public record Named(String code, String name) {}
