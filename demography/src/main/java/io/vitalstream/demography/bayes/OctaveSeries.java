package io.vitalstream.demography.bayes;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A quick stand-in for a slow, smooth function: a Chebyshev series between each power of two and the next. If the
 * function has no singularity to the right of 0, each term gains a factor of nearly six.
 */
final class OctaveSeries {
    private static final int TERMS = 18;

    private final int firstPower;
    private final double[][] octaves;

    /** It covers {@code 2^firstPower ≤ x < 2^lastPower}. */
    OctaveSeries(DoubleUnaryOperator function, int firstPower, int lastPower) {
        this.firstPower = firstPower;
        octaves = IntStream.range(firstPower, lastPower)
                .mapToObj(power -> coefficients(t -> function.applyAsDouble(Math.scalb((t + 3) / 2, power))))
                .toArray(double[][]::new);
    }

    /** Of the polynomial that meets a function on [−1, 1] at Chebyshev's nodes. */
    private static double[] coefficients(DoubleUnaryOperator function) {
        double[] coefficients = new double[TERMS];
        for (int node = 0; node < TERMS; node++) {
            double angle = Math.PI * (node + 0.5) / TERMS;
            double value = function.applyAsDouble(Math.cos(angle));
            for (int term = 0; term < TERMS; term++) {
                coefficients[term] += 2 * value * Math.cos(term * angle) / TERMS;
            }
        }
        return coefficients;
    }

    boolean covers(double x) {
        int octave = Math.getExponent(x) - firstPower;
        return x > 0 && octave >= 0 && octave < octaves.length;
    }

    /** By Clenshaw's recurrence. */
    double at(double x) {
        int power = Math.getExponent(x);
        double[] coefficients = octaves[power - firstPower];
        double t = Math.scalb(x, 1 - power) - 3;
        double last = 0;
        double beforeLast = 0;
        for (int term = TERMS - 1; term > 0; term--) {
            double next = coefficients[term] + 2 * t * last - beforeLast;
            beforeLast = last;
            last = next;
        }
        return coefficients[0] / 2 + t * last - beforeLast;
    }
}
