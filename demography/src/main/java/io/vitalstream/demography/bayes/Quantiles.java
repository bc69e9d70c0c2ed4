package io.vitalstream.demography.bayes;

import io.vitalstream.demography.figure.Interval;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The 2.5% and 97.5% points of gamma and beta distributions.
 *
 * <p>A national fit needs most of a million, and the library's general root finder evaluates the distribution dozens
 * of times for each. This class uses a series or an interpolation where that is right to 1e-9, and otherwise takes Newton steps from it on
 * the library's distribution functions. The tail of log X (gamma) and of logit X (beta) is log-concave, so the steps
 * converge; the library's own inverse takes over if one leaves the range of a double.
 */
final class Quantiles {
    private static final int MAX_STEPS = 30;
    private static final double LOG_TAIL = Math.log(Interval.TAIL);

    /** Below this, the exponential is 0. */
    private static final double LOG_UNDERFLOW = -700;

    /** With both parameters above this, a normal with one term for skewness is right to 1e-9, and the exact functions are slow. */
    private static final double NEARLY_NORMAL = 1e6;

    /** From this shape on, the gamma's series is right to 1e-9. */
    private static final int SERIES_SUFFICES = 64;

    /** A beta whose first parameter is under this share of its second follows from a gamma as closely. */
    private static final double RARE = 0.15;

    /** The logarithm of each tail's point, for shapes from 1/16 to where the gamma's own series suffices. */
    private static final OctaveSeries LOG_LOWER = logOfGamma(Tail.LOWER);

    private static final OctaveSeries LOG_UPPER = logOfGamma(Tail.UPPER);

    enum Tail {
        LOWER(-1, Interval.TAIL),
        UPPER(1, 1 - Interval.TAIL);

        private final int sign;
        private final double cumulative;

        Tail(int sign, double cumulative) {
            this.sign = sign;
            this.cumulative = cumulative;
        }
    }

    private Quantiles() {}

    static double gamma(double shape, Tail tail) {
        if (shape >= SERIES_SUFFICES) {
            return gammaSeries(shape, tail);
        }
        OctaveSeries log = tail == Tail.LOWER ? LOG_LOWER : LOG_UPPER;
        return log.covers(shape) ? Math.exp(log.at(shape)) : solveGamma(shape, tail);
    }

    private static OctaveSeries logOfGamma(Tail tail) {
        return new OctaveSeries(shape -> Math.log(solveGamma(shape, tail)), -4, Math.getExponent(SERIES_SUFFICES));
    }

    private static double solveGamma(double shape, Tail tail) {
        double start = logGammaStart(shape, tail);
        if (start < LOG_UNDERFLOW) {
            return 0;
        }
        double norm = LogGamma.value(shape);
        OptionalDouble log = newton(
                start,
                tail,
                shape,
                u -> tail == Tail.LOWER
                        ? RegularizedGamma.P.value(shape, Math.exp(u))
                        : RegularizedGamma.Q.value(shape, Math.exp(u)),
                u -> Math.exp(shape * u - Math.exp(u) - norm));
        return log.isPresent()
                ? Math.exp(log.getAsDouble())
                : GammaDistribution.of(shape, 1).inverseCumulativeProbability(tail.cumulative);
    }

    static double beta(double a, double b, Tail tail) {
        if (Math.min(a, b) > NEARLY_NORMAL) {
            double n = a + b;
            double skewness = 2 * (b - a) * Math.sqrt(n + 1) / ((n + 2) * Math.sqrt(a * b));
            return skewedNormal(a / n, Math.sqrt(a * b / (n + 1)) / n, skewness, tail);
        }
        if (a + 10 < RARE * b) {
            return -Math.expm1(-betaByGamma(a, b, tail));
        }
        OptionalDouble logit = OptionalDouble.empty();
        if (b >= 1) {
            double start = a + 1 < b / 2
                    ? Math.log(Math.expm1(betaByGamma(a, b, tail)))
                    : a < 1
                            ? logGammaStart(a, tail) - Math.log(b)
                            : Math.log(a / b) + tail.sign * Interval.Z * Math.sqrt(1 / a + 1 / b);
            if (start < LOG_UNDERFLOW) {
                return 0;
            }
            double norm = LogBeta.value(a, b);
            logit = newton(
                    start,
                    tail,
                    Math.min(a, b),
                    u -> tail == Tail.LOWER
                            ? RegularizedBeta.value(logistic(u), a, b)
                            : RegularizedBeta.complement(logistic(u), a, b),
                    u -> Math.exp(a * u - (a + b) * Math.log1p(Math.exp(u)) - norm));
        }
        return logit.isPresent()
                ? logistic(logit.getAsDouble())
                : BetaDistribution.of(a, b).inverseCumulativeProbability(tail.cumulative);
    }

    private static OptionalDouble newton(
            double start, Tail tail, double shape, DoubleUnaryOperator tailMass, DoubleUnaryOperator density) {
        // The error left after a step is about the square of that step.
        double smallStep = 1e-6 / Math.sqrt(Math.max(1, shape));
        double u = start;
        for (int i = 0; i < MAX_STEPS; i++) {
            double mass = tailMass.applyAsDouble(u);
            double step = tail.sign * (Math.log(mass) - LOG_TAIL) * mass / density.applyAsDouble(u);
            u += step;
            if (!(Math.abs(u) < -LOG_UNDERFLOW)) {
                break;
            }
            if (Math.abs(step) < smallStep) {
                return OptionalDouble.of(u);
            }
        }
        return OptionalDouble.empty();
    }

    /** Cornish and Fisher's expansion, in powers of one over the standard deviation. */
    private static double gammaSeries(double shape, Tail tail) {
        double z = tail.sign * Interval.Z;
        double y = z * z;
        double s = 1 / Math.sqrt(shape);
        double sum = -z * (((3753 * y + 4353) * y - 289_517) * y - 289_717) / 146_966_400;
        sum = sum * s + (((12 * y - 243) * y - 923) * y + 1472) / 204_120;
        sum = sum * s + z * ((9 * y + 256) * y - 433) / 38_880;
        sum = sum * s - ((3 * y + 7) * y - 16) / 810;
        sum = sum * s + z * (y - 7) / 36;
        return shape + z / s + (y - 1) / 3 + sum * s;
    }

    /**
     * The point of −log(1 − X), which is nearly gamma. The first correction is Wise's (1950). All three come from
     * expanding both densities in 1/rate², and what is left out is of the order of (a/b)⁸.
     */
    private static double betaByGamma(double a, double b, Tail tail) {
        double rate = b + (a - 1) / 2;
        double g = gamma(a, tail);
        double s = a * a;
        double first = (a + 1 + g) / 24;
        double second = ((a + 1) * (23 * s - 47) + g * (33 * s - 57 + g * (18 * a - 26 - 2 * g))) / 5760;
        double third = 16 * g - (236 * a - 332);
        third = third * g + 4 * (151 * s - 657 * a + 626);
        third = third * g + 8 * (268 * a * s - 389 * s - 634 * a + 995);
        third = third * g + (2459 * s - 10_750) * s + 14_051;
        third = (third * g + (a + 1) * ((1493 * s - 7810) * s + 12_077)) / 2_903_040;
        double small = 1 / (rate * rate);
        return g / rate * (1 + (a - 1) * small * (first + small * (second + small * third)));
    }

    /** The series; for a small shape Wilson and Hilferty's cube, or the first term of the series at 0. */
    private static double logGammaStart(double shape, Tail tail) {
        if (shape < (tail == Tail.LOWER ? 1 : 0.1)) {
            return (Math.log(tail.cumulative) + LogGamma.value(shape + 1)) / shape;
        }
        if (shape >= 2) {
            return Math.log(gammaSeries(shape, tail));
        }
        double c = 1 / (9 * shape);
        return Math.log(shape) + 3 * Math.log(1 - c + tail.sign * Interval.Z * Math.sqrt(c));
    }

    private static double skewedNormal(double mean, double deviation, double skewness, Tail tail) {
        return mean + deviation * (tail.sign * Interval.Z + skewness * (Interval.Z * Interval.Z - 1) / 6);
    }

    private static double logistic(double u) {
        return 1 / (1 + Math.exp(-u));
    }
}
