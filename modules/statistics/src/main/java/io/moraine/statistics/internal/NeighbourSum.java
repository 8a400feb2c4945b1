package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The part of a local statistic that changes under permutation: the sum Σⱼ vᵢⱼ(aⱼ + cᵢbⱼ). Only local Geary has b and
 * c.
 *
 * <p>Normally the feature keeps its value, and its neighbours are drawn without replacement from the other n − 1. If
 * {@link #includesOwn} is set, as for Gi*, its own value is redrawn too, and all are drawn from the n.
 */
public final class NeighbourSum {
    /** The vectors b and c of a sum whose terms depend on the feature i as well as on the neighbour j. */
    public record Mixed(double[] b, double[] c) {}

    /**
     * If the largest value is at most this many times a typical one, rounding errors are bounded as if every value were
     * the largest, which saves a matrix product.
     */
    private static final double MODERATE = 100;

    public final NormalizedMatrix w;
    public final double[] a;
    public final @Nullable Mixed mixed;
    public final boolean includesOwn;
    private final CentredValues x;
    private final double[] observed;

    /**
     * Σa, Σb, Σa², Σab and Σb² without the farthest value, since subtracting an outlier later would cancel the rest.
     */
    private final double[] sums = new double[5];

    private NeighbourSum(
            CentredValues x,
            double[] a,
            @Nullable Mixed mixed,
            boolean includesOwn,
            double[] observed,
            NormalizedMatrix w) {
        this.x = x;
        this.a = a;
        this.mixed = mixed;
        this.includesOwn = includesOwn;
        this.observed = observed;
        this.w = w;
        for (int j = 0; j < a.length; j++) {
            if (j != x.farthest()) {
                double b = x.values()[j];
                sums[0] += a[j];
                sums[1] += b;
                sums[2] += a[j] * a[j];
                sums[3] += a[j] * b;
                sums[4] += b * b;
            }
        }
    }

    /** The sum of the neighbours' values, which local Moran, cross-correlation and Gi depend on. */
    public static NeighbourSum linear(CentredValues x, double[] rawLag, NormalizedMatrix w) {
        return new NeighbourSum(x, x.values(), null, false, rawLag, w);
    }

    /** The sum for Gi*: the neighbours' values, and the feature's own with the weight of its heaviest neighbour. */
    public static NeighbourSum withOwn(CentredValues x, double[] rawLag, NormalizedMatrix w) {
        double[] observed = Vectors.of(w.size(), i -> rawLag[i] + w.rawRows().largest()[i] * x.values()[i]);
        return new NeighbourSum(x, x.values(), null, true, observed, w);
    }

    /** Σⱼ vᵢⱼ(bⱼ² − 2bᵢbⱼ), the part of the local Geary statistic that varies. The lags are of b and of b². */
    public static NeighbourSum squaredDifferences(CentredValues x, double[][] rawLags, NormalizedMatrix w) {
        double[] b = x.values();
        double[] c = Vectors.scaled(b, -2);
        double[] observed = Vectors.of(b.length, i -> rawLags[1][i] + c[i] * rawLags[0][i]);
        return new NeighbourSum(x, Vectors.times(b, b), new Mixed(b, c), false, observed, w);
    }

    /** What feature {@code i} adds to its sum, before weighting, when {@code j} is drawn. */
    public double term(int i, int j) {
        return mixed == null ? a[j] : a[j] + mixed.c()[i] * mixed.b()[j];
    }

    public double observed(int i) {
        return observed[i];
    }

    private double c(int i) {
        return mixed == null ? 0 : mixed.c()[i];
    }

    /** The number of values that a feature draws from. */
    public int pool() {
        return includesOwn ? a.length : a.length - 1;
    }

    public double ownWeight(int i) {
        return includesOwn ? w.rawRows().largest()[i] : 0;
    }

    public double weightSum(int i) {
        return w.rawRows().sums()[i] + ownWeight(i);
    }

    public double weightSquares(int i) {
        return w.rawRows().squares()[i] + ownWeight(i) * ownWeight(i);
    }

    /** The sum of the terms that a feature draws from. */
    public double termSum(int i) {
        double rest = sums[0] + c(i) * sums[1];
        return includesOwn ? rest + term(i, x.farthest()) : rest + (term(i, x.farthest()) - term(i, i));
    }

    /** The sample variance of the terms that a feature draws from. */
    public double termVariance(int i) {
        double farthest = term(i, x.farthest());
        double own = includesOwn ? 0 : term(i, i);
        double squares = sums[2] + c(i) * (2 * sums[3] + c(i) * sums[4]) + (farthest * farthest - own * own);
        return WeightSums.difference(squares, termSum(i) * termSum(i) / pool()) / (pool() - 1);
    }

    public double expected(int i) {
        return weightSum(i) * termSum(i) / pool();
    }

    /** The z-score of a weighted sample without replacement (Sokal and others 1998); NaN if the sum cannot vary. */
    public double zScore(int i) {
        double variance =
                termVariance(i) * WeightSums.difference(weightSquares(i), weightSum(i) * weightSum(i) / pool());
        return WeightSums.zScore(observed[i], expected(i), variance);
    }

    /** The difference below which two sums of ordinary values are a tie. */
    public double resolution(int i) {
        return sensitivity(i) * x.resolution();
    }

    /** The tie tolerance for compensated sums, which is tighter than {@link #resolution}. */
    public double precision(int i) {
        return sensitivity(i) * x.precision();
    }

    /** The resolution that the sum would have if the feature's own value were an ordinary one. */
    public double ordinaryResolution(int i) {
        return weightSum(i) * x.resolution() * (mixed == null ? 1 : 4 * x.typical());
    }

    /** How far the sum moves when ordinary values move by 1. */
    private double sensitivity(int i) {
        return weightSum(i) * (mixed == null ? 1 : 2 * x.typical() + Math.abs(c(i)));
    }

    /** For each feature, a bound on the rounding error of its observed sum, and of any draw close to that. */
    public double[] roundingErrors() {
        double[] ofA = magnitudes(a);
        double[] ofB = mixed == null ? ofA : magnitudes(mixed.b());
        return Vectors.of(
                a.length,
                i -> CentredValues.rounding(w.raw().neighbourCount(i))
                        * (ofA[i] + Math.abs(c(i)) * ofB[i] + w.rawRows().largest()[i] * Math.abs(term(i, i))));
    }

    /** V times the absolute values, or a cheaper upper bound on that if there is no outlier. */
    private double[] magnitudes(double[] values) {
        boolean moderate = Math.abs(x.values()[x.farthest()]) <= MODERATE * x.typical();
        return moderate
                ? Vectors.scaled(w.rawRows().sums(), Math.abs(values[x.farthest()]))
                : w.rawTimes(Vectors.of(values.length, j -> Math.abs(values[j])))[0];
    }

    /** Estimates the absolute skewness of the sums under the null hypothesis, averaged over the features. */
    public double skewness() {
        return SkewnessCheck.of(a) * SkewnessCheck.keptByRows(w);
    }
}
