package io.vitalstream.demography.registration;

public enum StillbirthType {
    SPONTANEOUS,
    INDUCED
}
