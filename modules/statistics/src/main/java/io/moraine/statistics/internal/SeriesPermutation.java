package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Conditional permutation of a panel's local index Σⱼ vᵢⱼ Σₜ xᵢₜyⱼₜ. A unit keeps its series, and its neighbours' whole
 * series are drawn from those of the others.
 *
 * <p>A {@link SeriesTable} supplies the weighted sums of y for each period, so a draw costs a unit only one dot product
 * with its own series.
 */
public final class SeriesPermutation {

    private static final double TIE = 1e-9;

    public final double[] z;
    public final TailCounts tails;
    private final double[][] x;
    private final double[][] y;
    private final NormalizedMatrix w;

    private final SumApproximation.Totals[] terms;

    /** Both variables are by period, then unit, and each period of y sums to 0. */
    public SeriesPermutation(
            double[][] x, double[][] y, NormalizedMatrix w, PermutationSettings settings, boolean absolute) {
        this.x = x;
        this.y = y;
        this.w = w;
        int n = w.size();
        z = new double[n];
        tails = new TailCounts(n);
        terms = new SumApproximation.Totals[n];

        moments(absolute);
        SeriesTable.draw(y, w, i -> !Double.isNaN(z[i]), settings, this::count);
    }

    private double term(int i, int j) {
        double sum = 0;
        for (int t = 0; t < x.length; t++) {
            sum += x[t][i] * y[t][j];
        }
        return sum;
    }

    private void moments(boolean absolute) {
        int n = w.size();
        double[][] lags = w.rawTimes(y);
        // A unit's squared terms sum to a quadratic form in its series, which is cheaper unless the periods outnumber
        // the units.
        double[][] gram = IntStream.range(0, y.length < n ? y.length : 0)
                .mapToObj(s -> Vectors.of(y.length, t -> Vectors.dot(y[s], y[t])))
                .toArray(double[][]::new);
        w.workers().forEach("Local moments", n, 1024, (from, to) -> {
            for (int unit = from; unit < to; unit++) {
                int i = unit;
                double[] own = Vectors.of(x.length, t -> x[t][i]);
                double squares = gram.length > 0
                        ? Vectors.dot(own, Vectors.of(own.length, t -> Vectors.dot(gram[t], own)))
                        : Vectors.sum(n, j -> Math.pow(term(i, j), 2));
                double itself = term(i, i);
                terms[i] = new SumApproximation.Totals(
                        -itself, WeightSums.difference(squares, itself * itself * n / (n - 1)) / (n - 2));
                double sum = w.rawRows().sums()[i];
                double observed = Vectors.dot(own, Vectors.of(own.length, t -> lags[t][i]));
                double expected = -sum * itself / (n - 1);
                double variance =
                        terms[i].spread() * WeightSums.difference(w.rawRows().squares()[i], sum * sum / (n - 1));
                z[i] = w.isIsolate(i) || Vectors.largestMagnitude(own) <= Vectors.ZERO
                        ? Double.NaN
                        : WeightSums.zScore(observed, expected, variance);
                tails.setLimits(i, TailLimits.of(observed, expected, TIE * Math.sqrt(variance), absolute));
            }
        });
    }

    private void count(SeriesTable table, int[] units) {
        double[] loadings = {};
        double[][] sums = {};
        double[] draws = new double[table.size()];
        for (int i : units) {
            SumApproximation approximation = table.approximation(i, table.heaviest(i), terms[i]);
            if (!Arrays.equals(loadings, approximation.loadings())) {
                loadings = approximation.loadings();
                sums = table.sums(loadings);
            }
            approximation.start(draws, table.normals[0]);
            for (int t = 0; t < sums.length; t++) {
                Vectors.addScaled(draws, x[t][i], sums[t]);
            }
            table.replaceOwn(i, loadings, (m, loading, other) -> draws[m] += loading * (term(i, other) - term(i, i)));
            tails.count(i, draws);
        }
    }
}
