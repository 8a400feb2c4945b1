package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;

/**
 * Conditional permutation of the product of two lags, (Vx)ᵢ(Vy)ᵢ. Each neighbour that is drawn brings both its values.
 */
public final class ProductPermutation {
    private static final double TIE = 1e-9;

    /**
     * The z-score of each feature, from the exact mean and from the variance that the product would have if the lags
     * were normal.
     */
    public final double[] z;

    public final TailCounts tails;
    private final double[] x;
    private final double[] y;
    private final NormalizedMatrix w;
    private final double[] products;

    /** Both variables are standard scores whose squares sum to n. {@code rawLags} are V times each. */
    public ProductPermutation(
            double[] x,
            double[] y,
            double[][] rawLags,
            NormalizedMatrix w,
            PermutationSettings settings,
            boolean absolute) {
        this.x = x;
        this.y = y;
        this.w = w;
        int n = w.size();
        products = new double[] {n, Vectors.dot(x, y), n};
        z = new double[n];
        tails = new TailCounts(n);
        w.workers().quiet().forEach("", n, 16_384, (from, to) -> {
            for (int i = from; i < to; i++) {
                setMoments(i, rawLags[0][i] * rawLags[1][i], absolute);
            }
        });
        SeriesTable.draw(new double[][] {x, y}, w, i -> !Double.isNaN(z[i]), settings, this::count);
    }

    private void setMoments(int i, double observed, boolean absolute) {
        int n = w.size();
        double sum = w.rawRows().sums()[i];
        double scatter = WeightSums.difference(w.rawRows().squares()[i], sum * sum / (n - 1));
        double meanX = -sum * x[i] / (n - 1);
        double meanY = -sum * y[i] / (n - 1);
        double xx = scatter * covariance(0, x[i], x[i]);
        double xy = scatter * covariance(1, x[i], y[i]);
        double yy = scatter * covariance(2, y[i], y[i]);
        double variance = xx * yy + xy * xy + meanX * meanX * yy + 2 * meanX * meanY * xy + meanY * meanY * xx;
        z[i] = w.isIsolate(i) ? Double.NaN : WeightSums.zScore(observed, meanX * meanY + xy, variance);
        tails.setLimits(i, TailLimits.of(observed, meanX * meanY + xy, TIE * Math.sqrt(variance), absolute));
    }

    /**
     * The sample covariance among all features but one, whose values are a and b. {@code which} is 0 for x with x, 1
     * for x with y and 2 for y with y.
     */
    private double covariance(int which, double a, double b) {
        int n = w.size();
        return (products[which] - a * b * n / (n - 1)) / (n - 2);
    }

    private void count(SeriesTable table, int[] features) {
        double[] loadings = {};
        double[][] sums = {};
        double[] sorted = {};
        int alike = 0;
        double[] ofX = new double[table.size()];
        double[] ofY = new double[table.size()];
        for (int i : features) {
            double[] weights = table.heaviest(i);
            boolean whole = weights.length == w.raw().neighbourCount(i);
            if (whole && Arrays.equals(loadings, weights) && !table.drew(i) && ++alike > TailCounts.FEW) {
                if (alike == TailCounts.FEW + 1) {
                    sorted = Vectors.times(sums[0], sums[1]);
                    Arrays.sort(sorted);
                }
                tails.countSorted(i, sorted);
                continue;
            }
            double xx = Math.max(0, covariance(0, x[i], x[i]));
            double yy = Math.max(0, covariance(2, y[i], y[i]));
            SumApproximation first = table.approximation(i, weights, new SumApproximation.Totals(-x[i], xx));
            SumApproximation second = table.approximation(i, weights, new SumApproximation.Totals(-y[i], yy));
            if (!Arrays.equals(loadings, first.loadings())) {
                loadings = first.loadings();
                sums = table.sums(loadings);
                alike = 0;
            }

            System.arraycopy(sums[0], 0, ofX, 0, ofX.length);
            System.arraycopy(sums[1], 0, ofY, 0, ofY.length);
            if (!whole) {
                double r = xx * yy > 0 ? covariance(1, x[i], y[i]) / Math.sqrt(xx * yy) : 0;
                double rest = Math.sqrt(Math.max(0, 1 - r * r));
                for (int m = 0; m < ofX.length; m++) {
                    ofX[m] += first.constant() + first.spread() * table.normals[0][m];
                    ofY[m] += second.constant()
                            + second.spread() * (r * table.normals[0][m] + rest * table.normals[1][m]);
                }
            }
            table.replaceOwn(i, loadings, (m, loading, other) -> {
                ofX[m] += loading * (x[other] - x[i]);
                ofY[m] += loading * (y[other] - y[i]);
            });
            for (int m = 0; m < ofX.length; m++) {
                ofX[m] *= ofY[m];
            }
            tails.count(i, ofX);
        }
    }
}
