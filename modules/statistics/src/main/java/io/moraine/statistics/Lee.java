package io.moraine.statistics;

import io.moraine.statistics.internal.LagProductTest;
import io.moraine.statistics.internal.ProductPermutation;
import io.moraine.statistics.internal.WeightSums;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Objects;

/**
 * Lee's L (2001), which shows whether two variables form the same spatial pattern.
 *
 * <p>With both standardised by the population deviation, the local indices are Lᵢ = (Wx)ᵢ(Wy)ᵢ, and L = ΣLᵢ /
 * Σᵢ(Σⱼwᵢⱼ)². Unlike {@link CrossCorrelation}, it is symmetric in x and y under any weights.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * double[] x = {1, 2, 4, 9, 7, 7};
 * double[] y = {3, 1, 5, 6, 9, 8};
 * Lee lee = Lee.of(x, y, weights);
 * double index = lee.leeL();
 * double p = lee.test().p();
 * }</pre>
 *
 * <p>Tests run when they are first read. Under weights that link all pairs of more than about 1,500 features, the
 * variance is an estimate.
 */
public final class Lee {
    /** The skewness of the square of a normal variable, the worst case for a product of two normal lags. */
    private static final double PRODUCT_SKEWNESS = 2.83;

    private final NormalizedMatrix w;
    private final Inference inference;
    private final double[] x;
    private final double[] y;
    private final double[][] rawLags;
    private final double[] lagX;
    private final double[] lagY;
    private final double total;
    private final Lazy<LagProductTest> moved = new Lazy<>(this::movePairs);
    private final Lazy<RobustTest> robust = new Lazy<>(this::randomise);
    private final Lazy<LocalTest> local = new Lazy<>(this::permute);

    private Lee(double[] xValues, double[] yValues, NormalizedMatrix w, Inference inference) {
        this.w = w;
        this.inference = inference;
        int n = w.size();
        x = Vectors.standardize(ArgumentChecks.values("x", xValues, n), n);
        y = Vectors.standardize(ArgumentChecks.values("y", yValues, n), n);
        rawLags = w.rawTimes(x, y);
        lagX = Vectors.times(w.scale(), rawLags[0]);
        lagY = Vectors.times(w.scale(), rawLags[1]);
        total = Vectors.dot(w.rowSums(), w.rowSums());
    }

    /**
     * Computes Lee's L of two variables with the {@linkplain Inference#defaults() default inference}.
     *
     * @param x the first variable, with one finite value for each feature
     * @param y the second variable, with one finite value for each feature
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the indices, from which the tests can be read
     * @throws io.moraine.InputException if a variable is constant or does not have one finite value for each of four or
     *     more features, or if no feature has a neighbour
     */
    public static Lee of(double[] x, double[] y, SpatialWeights weights) {
        return of(x, y, weights, Inference.defaults());
    }

    /**
     * Computes Lee's L of two variables.
     *
     * @param x the first variable, with one finite value for each feature
     * @param y the second variable, with one finite value for each feature
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference how to test; its deviation is ignored
     * @return the indices, from which the tests can be read
     * @throws io.moraine.InputException if a variable is constant or does not have one finite value for each of four or
     *     more features, or if no feature has a neighbour
     */
    public static Lee of(double[] x, double[] y, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new Lee(x, y, ArgumentChecks.linked(weights, inference), inference);
    }

    /** {@return the global index L} */
    public double leeL() {
        return Vectors.dot(lagX, lagY) / total;
    }

    /** {@return the index with its moments and p-values} The first call runs the global tests. */
    public LeeSummary summary() {
        RobustTest test = robustTest();
        GlobalTest pairs = test.pairs().orElse(GlobalTest.UNDEFINED);
        double pearson = Vectors.dot(x, y) / x.length;
        double smoothingX = Vectors.dot(lagX, lagX) / total;
        double smoothingY = Vectors.dot(lagY, lagY) / total;
        double variance = w.isUniform() ? Double.NaN : moved.get().unsymmetrisedVariance();
        double z = WeightSums.zScore(leeL(), pairs.expected(), variance);
        double p = PValues.normal(z, inference.alternative());
        double varianceExact = pairs.variance();
        return new LeeSummary(
                leeL(),
                pairs.expected(),
                variance,
                z,
                p,
                pairs.pPermutation(),
                varianceExact,
                pearson,
                smoothingX,
                smoothingY,
                test.spectral().p(),
                test.pPairs(),
                test.p());
    }

    /**
     * {@return the test that allows for each variable's autocorrelation and for their correlation at the same feature}
     * This is the test to rely on.
     */
    public RobustTest robustTest() {
        return robust.get();
    }

    /** {@return the global test, the same as {@link #robustTest()}} */
    public RobustTest test() {
        return robustTest();
    }

    private LagProductTest movePairs() {
        return LagProductTest.of(
                leeL(), x, y, total, w, inference.settings(inference.plan().global(w.raw())));
    }

    private RobustTest randomise() {
        double[][] loadings = w.transposedTimes(Vectors.scaled(lagY, 1 / total), Vectors.scaled(lagX, 1 / total));
        var index = new RobustTest.Index(
                leeL(), new double[][] {x}, new double[][] {y}, new double[][] {loadings[0]}, new double[][] {
                    loadings[1]
                });

        return new RobustTest(index, w, GlobalTest.of(moved.get().distribution(), inference.alternative()), inference);
    }

    /** {@return the weighted mean of the standard scores of x over each feature's neighbours, or NaN for an isolate} */
    public double[] neighbourMeansOfX() {
        return Vectors.of(x.length, i -> rawLags[0][i] / w.rawRows().sums()[i]);
    }

    /** {@return the weighted mean of the standard scores of y over each feature's neighbours, or NaN for an isolate} */
    public double[] neighbourMeansOfY() {
        return Vectors.of(y.length, i -> rawLags[1][i] / w.rawRows().sums()[i]);
    }

    /** {@return the local index (Wx)ᵢ(Wy)ᵢ of each feature, which is 0 for an isolate} */
    public double[] indices() {
        return Vectors.times(lagX, lagY);
    }

    /**
     * {@return the test of each local index, in which the neighbours' pairs (x, y) are drawn from the other features}
     * Only a positive index can be significantly high, and only a negative one significantly low; an index in the other
     * tail has a z of NaN and p-values of 1. A strong pattern in one variable alone can make an index significant.
     */
    public LocalTest localTest() {
        return local.get();
    }

    private LocalTest permute() {
        Alternative alternative = inference.alternative();
        var draws = new ProductPermutation(
                x,
                y,
                rawLags,
                w,
                inference.settings(inference.plan().permutations()),
                alternative == Alternative.ABSOLUTE);
        int[] above = draws.tails.above();
        int[] below = draws.tails.below();
        double[] meansOfX = neighbourMeansOfX();
        double[] meansOfY = neighbourMeansOfY();
        double[] z = Vectors.of(
                x.length,
                i -> Math.min(Math.abs(meansOfX[i]), Math.abs(meansOfY[i])) > Vectors.ZERO
                                && PValues.side(above[i], below[i], draws.z[i], alternative) * meansOfX[i] * meansOfY[i]
                                        > 0
                        ? draws.z[i]
                        : Double.NaN);
        return new LocalTest(z, above, below, i -> !w.isIsolate(i), alternative, inference).skewed(PRODUCT_SKEWNESS);
    }

    @Override
    public String toString() {
        return "Lee[features=" + w.size() + ", leeL=" + Formatting.number(leeL()) + "]";
    }
}
