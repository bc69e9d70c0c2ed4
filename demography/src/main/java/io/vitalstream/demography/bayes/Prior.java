package io.vitalstream.demography.bayes;

import io.vitalstream.demography.figure.Figure;
import io.vitalstream.demography.figure.Interval;
import io.vitalstream.demography.figure.Reason;

/** What a region says about the rate of an area within it. Each degenerate case is a type of its own. */
public sealed interface Prior {

    Model model();

    /** Combines the prior with one area's data. */
    Estimate update(Observation seen);

    /** A prior that was fitted to units with exposure. */
    sealed interface Fitted extends Prior {
        Moments moments();
    }

    /** The posterior is Beta(α + k, β + n − k), with the second parameter held at 0 or more in the variance. */
    record Beta(Moments moments, double alpha, double beta) implements Fitted {
        @Override
        public Model model() {
            return Model.BETA_BINOMIAL;
        }

        @Override
        public Estimate update(Observation seen) {
            double total = alpha + beta + seen.exposure();
            double a = alpha + seen.events();
            double b = Math.max(0, beta + seen.exposure() - seen.events());
            double mean = a / total;
            Figure posterior = new Figure.Known(
                    mean,
                    a * b / (total * total * (total + 1)),
                    () -> b > 0 ? Intervals.beta(a, b) : new Interval(mean, mean));
            return new Estimate(seen, this, posterior, (alpha + beta) / total);
        }
    }

    /** The posterior is Gamma(α + k, β + n). {@code rate} is the method's β. */
    record Gamma(Moments moments, double shape, double rate) implements Fitted {
        @Override
        public Model model() {
            return Model.GAMMA_POISSON;
        }

        @Override
        public Estimate update(Observation seen) {
            double a = shape + seen.events();
            double b = rate + seen.exposure();
            Figure posterior = new Figure.Known(
                    a / b, a / (b * b), () -> Intervals.gamma(a).times(1 / b));
            return new Estimate(seen, this, posterior, rate / b);
        }
    }

    /** The region's rates do not vary. Every area gets the region's rate, with its sampling variance and interval. */
    record Flat(Model model, Moments moments) implements Fitted {
        @Override
        public Estimate update(Observation seen) {
            return new Estimate(seen, this, model.crude(moments.total()), 1);
        }
    }

    /**
     * No beta distribution has the region's mean and variance ({@code s ≤ 0}), so an area keeps its crude rate. One
     * with no events and no exposure gets the region's mean and variance, and the gamma interval that has them.
     */
    record Overdispersed(Moments moments) implements Fitted {
        @Override
        public Model model() {
            return Model.BETA_BINOMIAL;
        }

        @Override
        public Estimate update(Observation seen) {
            if (seen.isExposed() || seen.events() > 0) {
                return new Estimate(seen, this, model().crude(seen), 0);
            }
            double mean = moments.mean();
            double variance = moments.variance();
            return new Estimate(
                    seen, this, new Figure.Known(mean, variance, () -> Intervals.gammaWith(mean, variance)), 1);
        }
    }

    /** No unit of the region has exposure. */
    record Unexposed(Model model) implements Prior {
        @Override
        public Estimate update(Observation seen) {
            return new Estimate(seen, this, new Figure.Withheld(Reason.REGION_NO_EXPOSURE), 0);
        }
    }

    /** The area lies in no one region, and keeps its crude rate. */
    record None(Model model) implements Prior {
        @Override
        public Estimate update(Observation seen) {
            return new Estimate(seen, this, model.crude(seen), 0);
        }
    }

    /** The area is to get no figure, crude or Bayes. */
    record Barred(Model model, Reason reason) implements Prior {
        @Override
        public Estimate update(Observation seen) {
            return new Estimate(seen, this, new Figure.Withheld(reason), 0);
        }
    }
}
