package io.vitalstream.cli.simulate;

import java.util.function.IntToDoubleFunction;

/** The weights of positions 0, 1, 2 and so on, to draw from. */
final class Weights {
    private final double[] cumulative;

    Weights(int size, IntToDoubleFunction weight) {
        cumulative = new double[size];
        for (int i = 0; i < size; i++) {
            cumulative[i] = weight.applyAsDouble(i) + (i == 0 ? 0 : cumulative[i - 1]);
        }
    }

    double total() {
        return cumulative[cumulative.length - 1];
    }

    /** The first position whose running total passes the point, so one of weight 0 is never drawn. */
    int positionAt(double point) {
        int position = 0;
        while (position < cumulative.length - 1 && cumulative[position] <= point) {
            position++;
        }
        return position;
    }
}
