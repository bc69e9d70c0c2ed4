package io.vitalstream.demography.registration;

/** Whether a registration says that a death was maternal. */
public enum Maternal {
    NO,
    MATERNAL,
    LATE
}
