package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Measures and tests spatial autocorrelation: whether neighbouring features have similar values, and where.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * double[] values = {1, 2, 4, 9, 7, 7};
 * Moran moran = Autocorrelation.moran(values, weights);
 * double index = moran.summary().moranI();
 * double p = moran.test().p();
 * boolean firstIsInCluster = moran.localTest().isSignificant(0);
 * }</pre>
 *
 * <p>There must be a finite value for each of four or more features, and the values must not all be equal. Isolates
 * stay in the mean, the variance and n. The global test runs at once, and local permutation tests run when they are
 * first read. No array that is passed in is changed or kept.
 *
 * @see CrossCorrelation
 * @see JoinCounts
 * @see Lee
 * @see Correlogram
 */
public final class Autocorrelation {
    private Autocorrelation() {}

    /**
     * Computes Moran's I and its local indices with the {@linkplain Inference#defaults() default inference}.
     *
     * @param values one finite value for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the global and local indices with their tests
     * @throws InputException if there is not one finite value for each of four or more features, if the values are all
     *     equal, or if no feature has a neighbour
     */
    public static Moran moran(double[] values, SpatialWeights weights) {
        return moran(values, weights, Inference.defaults());
    }

    /**
     * Computes Moran's I and its local indices, which show whether neighbours have similar values, and where.
     *
     * @param values one finite value for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference how to standardise and test
     * @return the global and local indices with their tests
     * @throws InputException if there is not one finite value for each of four or more features, if the values are all
     *     equal, or if no feature has a neighbour
     */
    public static Moran moran(double[] values, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        NormalizedMatrix w = ArgumentChecks.linked(weights, inference);
        return new Moran(
                ArgumentChecks.values(values, w.size()),
                w,
                inference.divisor(w.size(), Deviation.POPULATION),
                inference.plan().global(w.raw()),
                inference);
    }

    /**
     * Computes Geary's C and its local indices with the {@linkplain Inference#defaults() default inference}.
     *
     * @param values one finite value for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the global and local indices with their tests
     * @throws InputException if there is not one finite value for each of four or more features, if the values are all
     *     equal, or if no feature has a neighbour
     */
    public static Geary geary(double[] values, SpatialWeights weights) {
        return geary(values, weights, Inference.defaults());
    }

    /**
     * Computes Geary's C and its local indices, which show how much neighbours differ.
     *
     * @param values one finite value for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference how to standardise and test
     * @return the global and local indices with their tests
     * @throws InputException if there is not one finite value for each of four or more features, if the values are all
     *     equal, or if no feature has a neighbour
     */
    public static Geary geary(double[] values, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new Geary(
                ArgumentChecks.values(values, weights.size()), ArgumentChecks.linked(weights, inference), inference);
    }

    /**
     * Computes Geary's C of several variables together with the {@linkplain Inference#defaults() default inference}.
     *
     * @param variables the values, indexed by variable and then by feature
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the global and local indices with their tests
     * @throws InputException if there is no variable, if one is constant or does not have one finite value for each of
     *     four or more features, or if no feature has a neighbour
     */
    public static JointGeary jointGeary(double[][] variables, SpatialWeights weights) {
        return jointGeary(variables, weights, Inference.defaults());
    }

    /**
     * Computes Geary's C of several variables together, which shows whether neighbours are alike in all of them.
     *
     * @param variables the values, indexed by variable and then by feature
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference how to standardise and test
     * @return the global and local indices with their tests
     * @throws InputException if there is no variable, if one is constant or does not have one finite value for each of
     *     four or more features, or if no feature has a neighbour
     */
    public static JointGeary jointGeary(double[][] variables, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(variables, "variables");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        if (variables.length == 0) {
            throw new InputException("There must be one or more variables.");
        }
        IntStream.range(0, variables.length)
                .forEach(v -> ArgumentChecks.values("variable " + v, variables[v], weights.size()));
        return new JointGeary(variables, ArgumentChecks.linked(weights, inference), inference);
    }

    /**
     * Computes local spatial heteroscedasticity (LOSH) with the {@linkplain Inference#defaults() default inference}.
     *
     * @param values one finite value for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the local indices with their test
     * @throws InputException if there is not one finite value for each of four or more features, if no feature has a
     *     neighbour, or if every value equals the mean of its neighbours
     */
    public static Losh losh(double[] values, SpatialWeights weights) {
        return losh(values, weights, Inference.defaults());
    }

    /**
     * Computes local spatial heteroscedasticity (LOSH), which shows where values vary more than elsewhere.
     *
     * @param values one finite value for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference the significance level and its correction; the test is always analytic and one-sided
     * @return the local indices with their test
     * @throws InputException if there is not one finite value for each of four or more features, if no feature has a
     *     neighbour, or if every value equals the mean of its neighbours
     */
    public static Losh losh(double[] values, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new Losh(
                ArgumentChecks.values(values, weights.size()), ArgumentChecks.linked(weights, inference), inference);
    }

    /**
     * Computes the Getis–Ord G, Gi and Gi* with the {@linkplain Inference#defaults() default inference}.
     *
     * @param values one finite value for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the global and local indices with their tests
     * @throws InputException if there is not one finite value for each of four or more features, if the values are all
     *     equal, or if no feature has a neighbour
     */
    public static Getis getis(double[] values, SpatialWeights weights) {
        return getis(values, weights, Inference.defaults());
    }

    /**
     * Computes the Getis–Ord G, Gi and Gi*, which show where high or low values gather. The global G is NaN if any
     * value is negative.
     *
     * @param values one finite value for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference how to standardise and test
     * @return the global and local indices with their tests
     * @throws InputException if there is not one finite value for each of four or more features, if the values are all
     *     equal, or if no feature has a neighbour
     */
    public static Getis getis(double[] values, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new Getis(
                ArgumentChecks.values(values, weights.size()), ArgumentChecks.linked(weights, inference), inference);
    }

    /**
     * Tests the residuals of a regression for spatial autocorrelation with the {@linkplain Inference#defaults() default
     * inference}.
     *
     * @param regression a fit with one observation for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @return the indices of the residuals with their tests
     * @throws InputException if the number of observations is not that of the features, or if no feature has a
     *     neighbour
     */
    public static ResidualCorrelation residuals(Regression regression, SpatialWeights weights) {
        return residuals(regression, weights, Inference.defaults());
    }

    /**
     * Tests whether the errors of a regression are independent in space.
     *
     * @param regression a fit with one observation for each feature, in the order of the weights
     * @param weights the spatial weights, in which at least one feature has a neighbour
     * @param inference how to standardise and test
     * @return the indices of the residuals with their tests
     * @throws InputException if the number of observations is not that of the features, or if no feature has a
     *     neighbour
     */
    public static ResidualCorrelation residuals(Regression regression, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(regression, "regression");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        ArgumentChecks.values(regression.residuals(), weights.size());
        return new ResidualCorrelation(regression.fit(), ArgumentChecks.linked(weights, inference), inference);
    }
}
