package io.vitalstream.demography.figure;

import java.util.function.Supplier;

/** A number with its uncertainty, or the reason that there is none. It is never NaN or infinite. */
public sealed interface Figure {

    /** The same figure in other units. */
    Figure times(double factor);

    /**
     * A figure that has a value.
     *
     * @param bounds works the interval out on demand, since quantiles cost far more than the rest of a fit
     */
    record Known(double value, double variance, Supplier<Interval> bounds) implements Figure {
        public Known {
            if (!Double.isFinite(value) || !Double.isFinite(variance) || variance < 0) {
                throw new IllegalArgumentException("not a figure: " + value + " with variance " + variance);
            }
        }

        public double standardError() {
            return Math.sqrt(variance);
        }

        public Interval interval() {
            return bounds.get();
        }

        @Override
        public Known times(double factor) {
            return new Known(
                    value * factor, variance * factor * factor, () -> interval().times(factor));
        }
    }

    record Withheld(Reason reason) implements Figure {
        @Override
        public Withheld times(double factor) {
            return this;
        }
    }
}
