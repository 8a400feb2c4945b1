package io.moraine.statistics;

import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.GlobalPermutation;
import io.moraine.statistics.internal.NullDistribution;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.internal.SpaceTimeMatrix;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Objects;

/**
 * The spatial cross-correlation index xᵀWy / S0 and its local parts (Chen 2015), which show whether x at a feature goes
 * with y at its neighbours. Both variables are standardised, by the population deviation by default.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * double[] x = {1, 2, 4, 9, 7, 7};
 * double[] y = {3, 1, 5, 6, 9, 8};
 * CrossCorrelation cross = CrossCorrelation.of(x, y, weights);
 * double index = cross.sci();
 * double p = cross.test().p();
 * }</pre>
 *
 * <p>Tests run when they are first read. A significant index is no proof of a spillover: it also arises if y follows x
 * at the same feature and x is autocorrelated.
 *
 * @see Lee
 */
public final class CrossCorrelation {
    private final LocalAssociation xy;
    private final LocalAssociation yx;
    private final NormalizedMatrix w;
    private final int divisor;
    private final Inference inference;
    private final Lazy<double[]> loadings = new Lazy<>(this::loadings);
    private final Lazy<GlobalTest> shuffled = new Lazy<>(this::shuffle);
    private final Lazy<RobustTest> robust = new Lazy<>(this::randomise);

    CrossCorrelation(double[] xValues, double[] yValues, NormalizedMatrix w, Inference inference) {
        this.w = w;
        this.inference = inference;
        divisor = inference.divisor(w.size(), Deviation.POPULATION);
        CentredValues x = CentredValues.of(ArgumentChecks.values("x", xValues, w.size()));
        CentredValues y = CentredValues.of(ArgumentChecks.values("y", yValues, w.size()));
        double[][] lags = w.rawTimes(x.values(), y.values());
        xy = new LocalAssociation(x.scores(divisor), y, lags[1], divisor, w, inference);
        yx = new LocalAssociation(y.scores(divisor), x, lags[0], divisor, w, inference);
    }

    /**
     * Computes the cross-correlation of two variables with the {@linkplain Inference#defaults() default inference}.
     *
     * @param x the first variable, with one finite value for each feature
     * @param y the second variable, with one finite value for each feature
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the indices, from which the tests can be read
     * @throws io.moraine.InputException if a variable is constant or does not have one finite value for each of four or
     *     more features, or if no feature has a neighbour
     */
    public static CrossCorrelation of(double[] x, double[] y, SpatialWeights weights) {
        return of(x, y, weights, Inference.defaults());
    }

    /**
     * Computes the cross-correlation of two variables.
     *
     * @param x the first variable, with one finite value for each feature
     * @param y the second variable, with one finite value for each feature
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference how to standardise and test
     * @return the indices, from which the tests can be read
     * @throws io.moraine.InputException if a variable is constant or does not have one finite value for each of four or
     *     more features, or if no feature has a neighbour
     */
    public static CrossCorrelation of(double[] x, double[] y, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new CrossCorrelation(x, y, ArgumentChecks.linked(weights, inference), inference);
    }

    /** {@return the local association of each feature's x with its neighbours' y} */
    public LocalAssociation xy() {
        return xy;
    }

    /** {@return the local association of each feature's y with its neighbours' x} */
    public LocalAssociation yx() {
        return yx;
    }

    /** {@return the local index xᵢ(Wy)ᵢ of each feature} It is {@code xy().indices()}. */
    public double[] indices() {
        return xy.indices();
    }

    /** {@return the spatial cross-correlation index xᵀWy / S0} */
    public double sci() {
        return xy.slope();
    }

    /** {@return Pearson's correlation of x and y, which ignores the weights} */
    public double pearson() {
        return Vectors.dot(xy.scores(), yx.scores()) / divisor;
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

    /**
     * {@return the test that shuffles y and leaves x in place} It assumes that y has no spatial pattern and no relation
     * to x at the same feature, and can reject far too often otherwise.
     */
    public GlobalTest shuffleTest() {
        return shuffled.get();
    }

    /**
     * {@return the test of each feature's x with its neighbours' y} It is {@code xy().test()}; the reverse is
     * {@code yx().test()}.
     */
    public LocalTest localTest() {
        return xy.test();
    }

    /** {@return the indices, the regressions and the p-values of both global tests} The first call runs those tests. */
    public CrossSummary summary() {
        GlobalTest plain = shuffleTest();
        RobustTest test = robustTest();
        double sciReverse = yx.slope();
        double partial = pearson() - sci();
        return new CrossSummary(
                sci(),
                sciReverse,
                pearson(),
                partial,
                plain.z(),
                plain.pNormal(),
                plain.pPermutation(),
                fit(xy),
                fit(yx),
                test.spectral().p(),
                test.pPairs(),
                test.p());
    }

    /** Wᵀx / S0, whose product with y is the index. */
    private double[] loadings() {
        return w.isSymmetric()
                ? Vectors.scaled(yx.lags(), 1.0 / divisor)
                : Vectors.scaled(w.transposedTimes(xy.scores())[0], 1 / w.s0());
    }

    private GlobalTest shuffle() {
        if (w.isUniform()) {
            return GlobalTest.UNDEFINED;
        }
        PermutationSettings settings = inference.settings(inference.plan().global(w.raw()));
        double[] draws = GlobalPermutation.linear(yx.scores(), loadings.get(), settings, w.workers());
        double variance = Vectors.scatter(loadings.get()) * divisor / (w.size() - 1);
        return GlobalTest.of(
                new NullDistribution(sci(), 0, variance, 0, draws, CentredValues.rounding(w.size())),
                inference.alternative());
    }

    private RobustTest randomise() {
        var index = new RobustTest.Index(
                sci(),
                new double[][] {xy.scores()},
                new double[][] {yx.scores()},
                new double[][] {Vectors.scaled(xy.lags(), 1.0 / divisor)},
                new double[][] {loadings.get()});
        return new RobustTest(
                index, SpaceTimeMatrix.of(w), inference.plan().global(w.raw()), inference.alternative(), inference);
    }

    /** The regression of the other variable's lag on a variable. */
    private static CrossSummary.Fit fit(LocalAssociation direction) {
        double[] x = direction.scores();
        int freedom = x.length - 1;
        double[] lags = direction.lags();
        double[] residuals = Vectors.of(x.length, i -> lags[i] - direction.slope() * x[i]);
        double error = Math.sqrt(Vectors.dot(residuals, residuals) / freedom / Vectors.dot(x, x));
        double t = direction.slope() / error;
        return new CrossSummary.Fit(Vectors.r2(x, direction.lags()), t * t, t, error, PValues.student(t, freedom));
    }

    @Override
    public String toString() {
        return "CrossCorrelation[features=" + w.size() + ", sci=" + Formatting.number(sci()) + ", pearson="
                + Formatting.number(pearson()) + "]";
    }
}
