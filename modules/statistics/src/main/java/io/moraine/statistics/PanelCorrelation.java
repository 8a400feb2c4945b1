package io.moraine.statistics;

import io.moraine.InputException;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.internal.SpaceTimeMatrix;
import io.moraine.statistics.support.PowerLaw;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The space-time cross-correlation index xᵀVy of Fitriani and others, which shows whether x at a unit goes with y at
 * its neighbours in the same and in nearby periods.
 *
 * <p>A unit is a feature that is observed in every period, and V is the {@link SpaceTime} weights. Each period is
 * standardised by itself, by its sample deviation by default.
 *
 * <pre>{@code
 * double[] east = {0, 1, 2, 3, 4, 5};
 * SpatialWeights weights = SpatialWeights.band(Places.of(east, new double[6]), 1);
 * double[][] growth = {{1, 2, 4, 9, 7, 7}, {2, 1, 4, 9, 9, 8}};
 * double[][] jobs = {{3, 1, 5, 6, 9, 8}, {2, 2, 4, 7, 8, 9}};
 * PanelCorrelation panel = PanelCorrelation.of(growth, jobs, SpaceTime.of(weights, 2021, 2022));
 * double index = panel.summary().sci();
 * double p = panel.test().p();
 * }</pre>
 *
 * <p>The panel must be balanced: no value may be missing. The global tests run at once.
 */
public final class PanelCorrelation {
    /**
     * The ordinary {@link CrossCorrelation} of one period, as in Table 6 of Chen (2015). It uses the population
     * deviation by default.
     *
     * @param pearson Pearson's correlation of x and y
     * @param sci the spatial cross-correlation index xᵀWy / S0
     * @param r2XY the uncentred R² of the lag of y on x
     * @param r2YX the uncentred R² of the lag of x on y
     */
    public record Period(double pearson, double sci, double r2XY, double r2YX) {}

    private final PanelSummary summary;
    private final RobustTest robustTest;
    private final PanelAssociation xy;
    private final PanelAssociation yx;
    private final List<Period> periods;

    private PanelCorrelation(double[][] xValues, double[][] yValues, SpaceTimeMatrix v, Inference inference) {
        NormalizedMatrix w = v.space();
        periods = IntStream.range(0, xValues.length)
                .mapToObj(t -> period(new CrossCorrelation(xValues[t], yValues[t], w, inference)))
                .toList();
        int divisor = inference.divisor(w.size(), Deviation.SAMPLE);
        double[][] x = PanelAssociation.standardize(xValues, divisor);
        double[][] y = PanelAssociation.standardize(yValues, divisor);
        xy = PanelAssociation.of(x, y, v, inference);
        yx = PanelAssociation.of(y, x, v, inference);
        Alternative alternative = inference.alternativeOr(Alternative.ABSOLUTE);
        robustTest = new RobustTest(
                new RobustTest.Index(xy.index(), x, y, xy.product(), v.transposedTimes(x)),
                v,
                inference.plan().pairs(w.raw(), x.length),
                alternative,
                inference);
        PermutationSettings shuffles = inference.settings(
                v.isSpatial() && w.isUniform() ? 0 : inference.plan().shuffles((double) x.length * w.size()));
        Function<PanelAssociation, PanelSummary.Fit> fit = direction -> new PanelSummary.Fit(
                direction.r2(), direction.pShuffled(inference.shuffle(), shuffles, alternative, w.workers()));
        double allometricExponent = PowerLaw.fit(
                        periods.stream().mapToDouble(Period::r2XY).toArray(),
                        periods.stream().mapToDouble(Period::r2YX).toArray())
                .exponent();
        summary = new PanelSummary(
                xy.index(),
                yx.index(),
                x.length,
                fit.apply(xy),
                fit.apply(yx),
                allometricExponent,
                robustTest.spectral().p(),
                robustTest.pPairs(),
                robustTest.p());
    }

    /**
     * Computes and tests the cross-correlation of a panel with the {@linkplain Inference#defaults() default inference}.
     *
     * @param x the first variable, indexed by period and then by unit
     * @param y the second variable, indexed by period and then by unit
     * @param weights the space-time weights
     * @return the indices with their tests
     * @throws InputException if a variable does not have as many periods as the weights, if a period is constant or
     *     does not have one finite value for each of four or more units, or if the dependence is spatial and no unit
     *     has a neighbour
     */
    public static PanelCorrelation of(double[][] x, double[][] y, SpaceTime weights) {
        return of(x, y, weights, Inference.defaults());
    }

    /**
     * Computes and tests the cross-correlation of two variables over space and time.
     *
     * @param x the first variable, indexed by period and then by unit
     * @param y the second variable, indexed by period and then by unit
     * @param weights the space-time weights
     * @param inference how to standardise and test
     * @return the indices with their tests
     * @throws InputException if a variable does not have as many periods as the weights, if a period is constant or
     *     does not have one finite value for each of four or more units, or if the dependence is spatial and no unit
     *     has a neighbour
     */
    public static PanelCorrelation of(double[][] x, double[][] y, SpaceTime weights, Inference inference) {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(weights, "weights");
        Objects.requireNonNull(inference, "inference");
        if (x.length != weights.periods() || y.length != weights.periods()) {
            throw new InputException("Each variable needs values for each of the "
                    + Formatting.count(weights.periods(), "period") + ".");
        }
        return new PanelCorrelation(x, y, weights.matrix(inference), inference);
    }

    private static Period period(CrossCorrelation cross) {
        return new Period(
                cross.pearson(),
                cross.sci(),
                Vectors.r2(cross.xy().scores(), cross.xy().lags()),
                Vectors.r2(cross.yx().scores(), cross.yx().lags()));
    }

    /** {@return the global indices and their p-values} */
    public PanelSummary summary() {
        return summary;
    }

    /**
     * {@return the test that allows for each variable's autocorrelation and for their correlation at the same unit} It
     * keeps each unit's series together, and is the test to rely on.
     */
    public RobustTest robustTest() {
        return robustTest;
    }

    /** {@return the global test, the same as {@link #robustTest()}} */
    public RobustTest test() {
        return robustTest();
    }

    /** {@return the association of x with the space-time lag of y} */
    public PanelAssociation xy() {
        return xy;
    }

    /** {@return the association of y with the space-time lag of x} */
    public PanelAssociation yx() {
        return yx;
    }

    /**
     * {@return the test of each unit's x with its neighbours' y, or empty if the dependence is not spatial} It is
     * {@code xy().localTest()}.
     */
    public Optional<LocalTest> localTest() {
        return xy.localTest();
    }

    /** {@return the cross-correlation of each period by itself, in order, as an unmodifiable list} */
    public List<Period> periods() {
        return periods;
    }

    @Override
    public String toString() {
        return "PanelCorrelation[periods=" + summary.periods() + ", sci=" + Formatting.number(summary.sci())
                + ", pRobust=" + Formatting.number(summary.pRobust()) + "]";
    }
}
