package io.vitalstream.demography.warning;

import io.vitalstream.demography.geography.Place;
import java.time.LocalDate;
import java.util.Optional;

/**
 * Something unusual. It follows from the data and the date alone, so it goes when its cause does.
 *
 * @param measure a {@link Tracked}'s label, {@code notifications}, {@code smr_male} or {@code smr_female}
 * @param limits those that the observed count has left; empty for a silence
 */
public record Alert(
        Type type,
        Place place,
        String measure,
        LocalDate first,
        LocalDate last,
        double observed,
        double expected,
        Optional<Baseline> limits,
        boolean simulated) {
    /** No alert rests on fewer. */
    static final int FEWEST_EVENTS = 5;

    public enum Type {
        EXCESS_DEATHS,
        SILENT,
        SMR
    }

    /** The week that it began in; empty for an SMR, which is of a whole period. */
    public Optional<String> week() {
        return type == Type.SMR ? Optional.empty() : Optional.of(Weeks.label(Weeks.of(first)));
    }
}
