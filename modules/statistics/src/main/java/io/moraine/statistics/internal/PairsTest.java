package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * Tests Σₜ xₜᵀWyₜ / S0 against no spatial pattern at all: each feature's values of x and y, over all periods, move to a
 * random place together. Their correlation in place is kept, so for one period the expectation is −r / (n − 1).
 */
public final class PairsTest {
    private PairsTest() {}

    /** Every period must be centred. The moments are Mantel's. */
    public static NullDistribution of(
            double observed, double[][] x, double[][] y, NormalizedMatrix w, PermutationSettings settings) {
        int n = w.size();
        double[] draws = new double[settings.count()];
        w.workers().forEach("Permutations of pairs", draws.length, GlobalPermutation.BATCH, (from, to) -> {
            int[][] orders = GlobalPermutation.orders(n, settings.seed(), from, to);
            for (int t = 0; t < x.length; t++) {
                double[][] lags = w.raw()
                        .multiply(
                                GlobalPermutation.shuffled(y[t], orders),
                                w.workers().nested());
                for (int m = 0; m < orders.length; m++) {
                    double sum = 0;
                    for (int i = 0; i < n; i++) {
                        sum += x[t][orders[m][i]] * w.scale()[i] * lags[m][i];
                    }
                    draws[from + m] += sum / w.s0();
                }
            }
        });
        PairSums weights = WeightsMargins.pairSums(w);
        PairSums values = products(x, y);
        return new NullDistribution(
                observed,
                weights.expected(values) / w.s0(),
                weights.variance(values) / (w.s0() * w.s0()),
                SkewnessCheck.of(Vectors.concatenated(x))
                        * SkewnessCheck.of(Vectors.concatenated(y))
                        * WeightsMargins.concentration(w),
                draws,
                CentredValues.rounding(n * x.length));
    }

    /**
     * The sums of the matrix Σₜ xₜyₜᵀ. As the periods are centred, row i and column i both sum to minus the diagonal.
     */
    public static PairSums products(double[][] x, double[][] y) {
        int n = x[0].length;
        double[] diagonal = new double[n];
        double squares = 0;
        double mutual = 0;
        for (int s = 0; s < x.length; s++) {
            Vectors.addScaled(diagonal, 1, Vectors.times(x[s], y[s]));
            for (int t = 0; t <= s; t++) {
                int twice = t < s ? 2 : 1;
                squares += twice * Vectors.dot(x[s], x[t]) * Vectors.dot(y[s], y[t]);
                mutual += twice * Vectors.dot(x[s], y[t]) * Vectors.dot(y[s], x[t]);
            }
        }
        double own = Vectors.dot(diagonal, diagonal);
        return PairSums.of(n, -Vectors.sum(diagonal), squares - own, mutual - own, 4 * Vectors.scatter(diagonal), 0);
    }

    /** The variance of Σ wᵢⱼ|zᵢ − zⱼ|², where z is by variable, then feature, and centred. */
    public static double varianceOfDistances(double[][] z, NormalizedMatrix w) {
        double[] rows = new double[w.size()];
        for (double[] variable : z) {
            Vectors.addScaled(rows, -w.size() / 2.0, Vectors.times(variable, variable));
        }
        return 4 * WeightsMargins.pairSums(w).variance(products(z, z).withRows(rows));
    }
}
