package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.weights.SpatialWeights;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The spatial autocorrelation of one variable, on arrays.
 *
 * <pre>{@code
 * Moran moran = Autocorrelation.moran(values, SpatialWeights.queen(geometries));
 * double index = moran.summary().moranI();
 * boolean clustered = moran.local().test().isSignificant(0);
 * }</pre>
 *
 * <p>There must be a finite value for each of four or more features, and they must not all be equal; else a method
 * throws {@link io.moraine.InputException}. Isolates stay in the mean, the variance and n. Local tests run when they
 * are first read. Everything is safe for concurrent use, and no argument is changed or kept.
 *
 * @see CrossCorrelation
 * @see JoinCounts
 * @see Lee
 * @see Correlogram
 */
public final class Autocorrelation {
    private Autocorrelation() {}

    public static Moran moran(double[] values, SpatialWeights weights) {
        return moran(values, weights, Inference.defaults());
    }

    /** Moran's I: do neighbours have similar values, and where? */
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

    public static Geary geary(double[] values, SpatialWeights weights) {
        return geary(values, weights, Inference.defaults());
    }

    /** Geary's C: how different are neighbours? */
    public static Geary geary(double[] values, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new Geary(
                ArgumentChecks.values(values, weights.size()), ArgumentChecks.linked(weights, inference), inference);
    }

    public static JointGeary jointGeary(double[][] variables, SpatialWeights weights) {
        return jointGeary(variables, weights, Inference.defaults());
    }

    /** Geary's C of several variables, given by variable and then feature: are neighbours alike in all of them? */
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

    public static Losh losh(double[] values, SpatialWeights weights) {
        return losh(values, weights, Inference.defaults());
    }

    /** Local spatial heteroscedasticity: where do values vary more than elsewhere? */
    public static Losh losh(double[] values, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new Losh(
                ArgumentChecks.values(values, weights.size()), ArgumentChecks.linked(weights, inference), inference);
    }

    public static Getis getis(double[] values, SpatialWeights weights) {
        return getis(values, weights, Inference.defaults());
    }

    /** Getis–Ord G, Gi and Gi*: where do high or low values gather? */
    public static Getis getis(double[] values, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(values, "values");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        return new Getis(
                ArgumentChecks.values(values, weights.size()), ArgumentChecks.linked(weights, inference), inference);
    }

    public static ResidualCorrelation residuals(Regression regression, SpatialWeights weights) {
        return residuals(regression, weights, Inference.defaults());
    }

    /** Are the errors of a regression independent in space? */
    public static ResidualCorrelation residuals(Regression regression, SpatialWeights weights, Inference inference) {
        Objects.requireNonNull(regression, "regression");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        ArgumentChecks.values(regression.residuals(), weights.size());
        return new ResidualCorrelation(regression.fit(), ArgumentChecks.linked(weights, inference), inference);
    }
}
