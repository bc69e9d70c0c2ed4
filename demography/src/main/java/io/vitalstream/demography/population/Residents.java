package io.vitalstream.demography.population;

import io.vitalstream.demography.Sex;

/** The people of one area code, by sex and age. */
public record Residents(AgeSchedule male, AgeSchedule female) {

    public AgeSchedule of(Sex sex) {
        return switch (sex) {
            case MALE -> male;
            case FEMALE -> female;
            case UNKNOWN -> throw new IllegalArgumentException("a population has no unknown sex");
        };
    }

    public double total() {
        return male.sum(AgeBand.EVERY_AGE) + female.sum(AgeBand.EVERY_AGE);
    }
}
