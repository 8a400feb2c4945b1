package io.moraine.statistics.internal;

import io.moraine.weights.internal.Weights;
import org.jspecify.annotations.Nullable;

/**
 * A local statistic, reduced to what changes when a feature keeps its value and its neighbours are redrawn: the sum Σⱼ
 * vᵢⱼ(aⱼ + cᵢbⱼ).
 *
 * @param mixed b and c, or null where every feature sums the same values
 * @param direction 1 where a larger sum means more association, −1 where less, 0 where the statistic cannot change
 * @param centred whether absolute values are measured from the expectation rather than from zero
 */
record NeighbourSum(
        double[] a,
        @Nullable Mixed mixed,
        double[] observed,
        double[] expected,
        double[] variance,
        double[] direction,
        boolean centred) {
    record Mixed(double[] b, double[] c) {}

    /** The sum of the neighbours' standard scores, which Moran, cross-correlation and Getis statistics depend on. */
    static NeighbourSum linear(double[] z, double[] rawLag, double[] direction, WeightMatrix w, boolean centred) {
        int others = z.length - 1;
        double squares = Vectors.dot(z, z);
        double[] means = Vectors.scaled(z, -1.0 / others);
        double[] meanSquares = Vectors.of(z.length, i -> (squares - z[i] * z[i]) / others);
        return new NeighbourSum(
                z,
                null,
                rawLag,
                Vectors.times(w.rawRows().sums(), means),
                variances(means, meanSquares, w),
                direction,
                centred);
    }

    /** Σⱼ vᵢⱼ(zⱼ² − 2zᵢzⱼ), the part of the local Geary statistic that varies. The lags are of z and of z². */
    static NeighbourSum squaredDifferences(double[] z, double[][] rawLags, WeightMatrix w) {
        int n = z.length;
        double[] squares = Vectors.times(z, z);
        double second = Vectors.sum(squares);
        double third = Vectors.dot(squares, z);
        double fourth = Vectors.dot(squares, squares);
        double[] c = Vectors.scaled(z, -2);
        double[] means = Vectors.of(n, i -> (second + squares[i]) / (n - 1));
        double[] meanSquares = Vectors.of(
                n, i -> (fourth + 2 * c[i] * third + c[i] * c[i] * second - squares[i] * squares[i]) / (n - 1));
        return new NeighbourSum(
                squares,
                new Mixed(z, c),
                Vectors.of(n, i -> rawLags[1][i] + c[i] * rawLags[0][i]),
                Vectors.times(w.rawRows().sums(), means),
                variances(means, meanSquares, w),
                Vectors.of(n, i -> -1),
                true);
    }

    /** The variance of a weighted sample without replacement from the other n − 1 terms (Sokal and others 1998). */
    private static double[] variances(double[] means, double[] meanSquares, WeightMatrix w) {
        int n = means.length;
        Weights.Rows rows = w.rawRows();
        return Vectors.of(
                n,
                i -> WeightSums.difference(meanSquares[i], means[i] * means[i])
                        * WeightSums.difference((n - 1) * rows.squares()[i], rows.sums()[i] * rows.sums()[i])
                        / (n - 2));
    }

    /** What feature {@code i} adds to its sum when {@code j} is drawn. */
    double term(int i, int j) {
        return mixed == null ? a[j] : a[j] + mixed.c()[i] * mixed.b()[j];
    }
}
