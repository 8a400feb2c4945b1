package io.moraine.weights.internal.far;

import io.moraine.support.Vectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chebyshev polynomials in two variables on a box. The sources in a box are held as moments, and the field in it as
 * coefficients, each in an {@link #ORDER} by {@link #ORDER} array.
 */
final class Chebyshev {
    /** The most nodes along a side. Where more are needed, it is cheaper to split the box. */
    static final int ORDER = 14;

    /** For each order, the matrix that turns moments into equivalent charges at the nodes. */
    private static final double[][][] TO_NODES =
            IntStream.rangeClosed(0, ORDER).mapToObj(Chebyshev::toNodes).toArray(double[][][]::new);

    private static final double[][][] FROM_NODES =
            Stream.of(TO_NODES).map(Chebyshev::transposed).toArray(double[][][]::new);
    private static final double[][] NODES = IntStream.rangeClosed(0, ORDER)
            .mapToObj(order -> Vectors.of(order, a -> Math.cos(Math.PI * (a + 0.5) / order)))
            .toArray(double[][]::new);

    private Chebyshev() {}

    private static double[][] toNodes(int order) {
        return IntStream.range(0, order)
                .mapToObj(a -> Vectors.of(
                        order, k -> (k == 0 ? 1.0 : 2.0) / order * Math.cos(k * Math.PI * (a + 0.5) / order)))
                .toArray(double[][]::new);
    }

    static double[][] transposed(double[][] square) {
        return IntStream.range(0, square.length)
                .mapToObj(c -> Vectors.of(square.length, r -> square[r][c]))
                .toArray(double[][]::new);
    }

    static double[] nodes(Box box, int axis, int order) {
        return Vectors.of(order, a -> box.centre[axis] + box.half[axis] * NODES[order][a]);
    }

    static void polynomials(double t, double[] values) {
        values[0] = 1;
        values[1] = t;
        for (int k = 2; k < ORDER; k++) {
            values[k] = 2 * t * values[k - 1] - values[k - 2];
        }
    }

    /**
     * Returns the exact change of basis between two boxes: row k holds the parent's kth polynomial in terms of the
     * child's.
     */
    static double[][] shift(Box parent, Box child, int axis) {
        double scale = parent.half[axis] == 0 ? 0 : child.half[axis] / parent.half[axis];
        double offset = parent.local(axis, child.centre[axis]);
        double[][] rows = new double[ORDER][ORDER];
        rows[0][0] = 1;
        rows[1][0] = offset;
        rows[1][1] = scale;
        for (int k = 2; k < ORDER; k++) {
            for (int j = 0; j < k; j++) {
                rows[k][j] += 2 * offset * rows[k - 1][j] - rows[k - 2][j];
                rows[k][j + 1] += scale * rows[k - 1][j];
                rows[k][Math.abs(j - 1)] += scale * rows[k - 1][j];
            }
        }
        return rows;
    }

    /** Converts moments into equivalent charges at a grid of nodes, and adds them to {@code charges}. */
    static void toCharges(double[] moments, int across, int up, double[] charges) {
        addProduct(TO_NODES[across], moments, ORDER, TO_NODES[up], charges, up);
    }

    /** Interpolates values at a grid of nodes, and adds the polynomial to {@code coefficients}. */
    static void fromValues(double[] values, int across, int up, double[] coefficients) {
        addProduct(FROM_NODES[across], values, up, FROM_NODES[up], coefficients, ORDER);
    }

    /** Adds L M Rᵀ to {@code out}. L and R are square; M and {@code out} are flat, with the given lengths of rows. */
    static void addProduct(
            double[][] left, double[] middle, int stride, double[][] right, double[] out, int outStride) {
        double[] line = new double[right.length];
        for (int r = 0; r < left.length; r++) {
            for (int c = 0; c < line.length; c++) {
                double sum = 0;
                for (int k = 0; k < left.length; k++) {
                    sum += left[r][k] * middle[k * stride + c];
                }
                line[c] = sum;
            }
            for (int c = 0; c < line.length; c++) {
                out[r * outStride + c] += dot(right[c], line, 0);
            }
        }
    }

    static double dot(double[] factors, double[] values, int start) {
        double sum = 0;
        for (int k = 0; k < factors.length; k++) {
            sum += factors[k] * values[start + k];
        }
        return sum;
    }
}
