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
 * of times for each. This class takes Newton steps on the library's distribution functions from a close start. The
 * tail of log X (gamma) and of logit X (beta) is log-concave, so the steps converge; the library's own inverse takes
 * over if one leaves the range of a double.
 */
final class Quantiles {
    private static final int MAX_STEPS = 30;
    private static final double LOG_TAIL = Math.log(Interval.TAIL);

    /** Below this, the exponential is 0. */
    private static final double LOG_UNDERFLOW = -700;

    /** From this shape on, a normal with one term for skewness is right to 1e-9, and the exact functions are slow. */
    private static final double NEARLY_NORMAL = 1e6;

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
        if (shape > NEARLY_NORMAL) {
            return skewedNormal(shape, Math.sqrt(shape), 2 / Math.sqrt(shape), tail);
        }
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
        OptionalDouble logit = OptionalDouble.empty();
        if (b >= 1) {
            double start = a < 1 || a < b / 100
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

    /** Wilson and Hilferty's cube, or for a small shape the first term of the series at 0. */
    private static double logGammaStart(double shape, Tail tail) {
        if (shape < (tail == Tail.LOWER ? 1 : 0.1)) {
            return (Math.log(tail.cumulative) + LogGamma.value(shape + 1)) / shape;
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
