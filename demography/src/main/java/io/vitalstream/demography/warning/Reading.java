package io.vitalstream.demography.warning;

import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;

/**
 * The events of a week, a month or a rolling period.
 *
 * @param nowcast empty once it is settled, and where a note says why there is none
 * @param baseline only for a week's deaths
 */
public record Reading(
        LocalDate first,
        LocalDate last,
        int reported,
        Optional<Nowcast> nowcast,
        Optional<Baseline> baseline,
        Set<Note> notes) {

    /** What a reader should know. Its label is what gets published. */
    public enum Note {
        /** It has not ended, and the nowcast is of its days so far. */
        OPEN,
        /** Under a tenth of its events can have been notified, so there is no nowcast. */
        TOO_INCOMPLETE,
        /** There are too few events yet to learn the delays from, so there is no nowcast. */
        DELAYS_UNKNOWN,
        /** There are under three years of data before it, so it has no expected count and can raise no alert. */
        SHORT_HISTORY
    }
}
