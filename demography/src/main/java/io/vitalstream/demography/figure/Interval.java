package io.vitalstream.demography.figure;

/** A two-sided 95% interval. */
public record Interval(double lower, double upper) {
    /** The probability left out on each side. */
    public static final double TAIL = 0.025;

    /** The standard normal deviate that leaves {@link #TAIL} above it. */
    public static final double Z = 1.959963984540054;

    public Interval {
        if (!(lower <= upper) || !Double.isFinite(lower) || !Double.isFinite(upper)) {
            throw new IllegalArgumentException("not an interval: " + lower + " to " + upper);
        }
    }

    public Interval times(double factor) {
        return new Interval(lower * factor, upper * factor);
    }
}
