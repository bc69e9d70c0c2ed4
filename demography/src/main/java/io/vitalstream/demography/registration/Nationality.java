package io.vitalstream.demography.registration;

public enum Nationality {
    JAPANESE,
    FOREIGN
}
