package io.vitalstream.demography.bayes;

import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Flag;
import java.util.EnumSet;
import java.util.Set;

/**
 * One rate of one area, from counts through prior to posterior.
 *
 * @param bayes the posterior mean, or what the prior's degenerate case puts in its place
 * @param shrinkage the prior mean's weight in it: 0 is the crude rate, 1 is the region's
 */
public record Estimate(Observation seen, Prior prior, Figure bayes, double shrinkage) {

    public Figure crude() {
        return prior instanceof Prior.Barred ? bayes : prior.model().crude(seen);
    }

    /** The degenerate cases that this estimate met. */
    public Set<Flag> flags() {
        Set<Flag> flags = EnumSet.noneOf(Flag.class);
        if (bayes instanceof Figure.Withheld) {
            return flags;
        }
        if (prior instanceof Prior.None) {
            flags.add(Flag.CRUDE_ONLY);
        } else if (prior instanceof Prior.Flat) {
            flags.add(Flag.PRIOR_NO_VARIANCE);
        } else if (prior instanceof Prior.Overdispersed) {
            flags.add(Flag.PRIOR_OVERDISPERSED);
        }
        if (!seen.isExposed()) {
            flags.add(Flag.CRUDE_WITHHELD);
        }
        if (prior.model() == Model.BETA_BINOMIAL && seen.events() > seen.exposure()) {
            flags.add(Flag.EVENTS_EXCEED_EXPOSURE);
        }
        return flags;
    }
}
