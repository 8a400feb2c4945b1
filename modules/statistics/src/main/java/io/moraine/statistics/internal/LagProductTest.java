package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * The null distribution of Lee's statistic (Wx)ᵀ(Wy) when the pairs (x, y) lie at random. The moments are Mantel's for
 * the matrix WᵀW, extended to allow for its non-zero diagonal (Lee 2004).
 *
 * @param unsymmetrisedVariance the variance if xyᵀ is not made symmetric first; it is too large, and is kept to match
 *     spdep
 */
public record LagProductTest(NullDistribution distribution, double unsymmetrisedVariance) {

    /** Both variables must be centred. The statistic is divided by {@code total}. */
    public static LagProductTest of(
            double observed, double[] x, double[] y, double total, NormalizedMatrix w, PermutationSettings settings) {
        int n = w.size();
        double[] squaredScale = Vectors.times(w.scale(), w.scale());
        double[] draws = new double[settings.count()];
        w.workers().forEach("Permutations of pairs", draws.length, GlobalPermutation.BATCH, (from, to) -> {
            int[][] orders = GlobalPermutation.orders(n, settings.seed(), from, to);
            double[][] ofX = w.raw()
                    .multiply(GlobalPermutation.shuffled(x, orders), w.workers().nested());
            double[][] ofY = w.raw()
                    .multiply(GlobalPermutation.shuffled(y, orders), w.workers().nested());
            for (int m = 0; m < orders.length; m++) {
                draws[from + m] = Vectors.dot(Vectors.times(squaredScale, ofX[m]), ofY[m]) / total;
            }
        });
        double[] diagonal = w.raw().transpose().multiplySquares(squaredScale, w.workers());
        double[] rows = w.transposedTimes(w.rowSums())[0];
        Vectors.addScaled(rows, -1, diagonal);
        double squares = Overlaps.squares(w) - Vectors.dot(diagonal, diagonal);
        PairSums weights = PairSums.of(n, Vectors.sum(rows), squares, squares, 4 * Vectors.scatter(rows), 0);
        PairSums values = PairsTest.products(new double[][] {x}, new double[][] {y});
        // The statistic is linear in each feature's own product xy: through the diagonal of WᵀW and, because x and y
        // are centred, negatively through the row sums of the other entries.
        double[] own = Vectors.times(x, y);
        double[] loadings = Vectors.centred(Vectors.of(n, i -> diagonal[i] - 2 * rows[i] / (n - 2)));
        double linear = Vectors.dot(loadings, loadings) * Vectors.scatter(own) / (n - 1);
        double variance = linear + 2 * weights.symmetric() * values.symmetric() / (n * (n - 3.0));
        double expected = weights.expected(values) + Vectors.sum(diagonal) * Vectors.sum(own) / n;
        double skewness = SkewnessCheck.of(x) * SkewnessCheck.of(y) * WeightsMargins.concentration(w)
                + (linear > 0
                        ? Math.pow(linear / variance, 1.5)
                                * SkewnessCheck.of(own)
                                * WeightsMargins.concentration(loadings)
                        : 0);
        double excess = 2 * weights.symmetric() * values.antisymmetric() / (n * (n - 3.0));
        return new LagProductTest(
                new NullDistribution(
                        observed,
                        expected / total,
                        variance / (total * total),
                        skewness,
                        draws,
                        CentredValues.rounding(n) * Math.abs(observed)),
                (variance + excess) / (total * total));
    }
}
