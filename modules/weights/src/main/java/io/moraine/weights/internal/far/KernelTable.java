package io.moraine.weights.internal.far;

import io.moraine.support.Vectors;
import java.util.function.DoubleUnaryOperator;

/**
 * A lookup table for a function of a squared length, with one cubic for each 256th of a doubling. The bits of the
 * argument select the piece, so any power, exponential or arc costs the same few steps. Where a cubic would be too
 * inexact, the function itself is called.
 */
final class KernelTable {
    private static final int SHIFT = 52 - 8;
    private static final long ONE = Double.doubleToRawLongBits(1);
    private static final int OCTAVES = 64;
    private static final double TOLERANCE = 5e-10;

    /** The points at which each cubic interpolates the function, as fractions of its piece. */
    private static final double[] KNOTS = {0.04, 0.31, 0.69, 0.96};

    private final DoubleUnaryOperator function;
    private final long first;
    private final double[] cubics;
    private final int length;

    /** Tabulates a function from {@code least} to {@code most}. It must be smooth from {@code least} on. */
    KernelTable(DoubleUnaryOperator function, double least, double most) {
        this.function = function;
        first = piece(Math.max(least, Math.scalb(most, -OCTAVES))) + 1;
        int pieces = (int) Math.max(0, piece(most) + 1 - first);
        cubics = new double[4 * pieces];
        int good = 0;
        while (good < pieces && fit(good)) {
            good++;
        }
        length = 4 * good;
    }

    private static long piece(double square) {
        return Double.doubleToRawLongBits(square) >>> SHIFT;
    }

    /**
     * Fits the cubic of one piece by divided differences. Returns whether it is accurate at the ends, where its error
     * is largest.
     */
    private boolean fit(int piece) {
        double start = Double.longBitsToDouble((first + piece) << SHIFT);
        double width = Double.longBitsToDouble((first + piece + 1) << SHIFT) - start;
        double[] c = Vectors.of(4, k -> function.applyAsDouble(start + width * KNOTS[k]));
        for (int step = 1; step < 4; step++) {
            for (int k = 3; k >= step; k--) {
                c[k] = (c[k] - c[k - 1]) / (KNOTS[k] - KNOTS[k - step]);
            }
        }
        for (int step = 2; step >= 0; step--) {
            for (int k = step; k < 3; k++) {
                c[k] -= KNOTS[step] * c[k + 1];
            }
        }
        System.arraycopy(c, 0, cubics, 4 * piece, 4);
        double exact = function.applyAsDouble(start);
        return Math.abs(c[0] - exact) <= TOLERANCE * exact;
    }

    /** Replaces the first {@code count} squares by the function's values. */
    void apply(double[] squares, int count) {
        for (int k = lookUp(squares, 0, count); k < count; k = lookUp(squares, k + 1, count)) {
            squares[k] = function.applyAsDouble(squares[k]);
        }
    }

    /**
     * Looks up squares until one lies outside the table, and returns its index. Calling the function within this loop
     * would slow it by half.
     */
    private int lookUp(double[] squares, int from, int to) {
        double[] c = cubics;
        for (int k = from; k < to; k++) {
            long bits = Double.doubleToRawLongBits(squares[k]);
            int at = ((int) (bits >>> SHIFT) - (int) first) << 2;
            if (at < 0 || at >= length) {
                return k;
            }
            double t = Double.longBitsToDouble(bits << (64 - SHIFT) >>> 12 | ONE) - 1;
            squares[k] = (c[at] + t * c[at + 1]) + t * t * (c[at + 2] + t * c[at + 3]);
        }
        return to;
    }
}
