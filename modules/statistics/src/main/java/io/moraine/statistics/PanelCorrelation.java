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
 * The space-time cross-correlation index xᵀVy of Fitriani and others: does x here go with y next door, in the same and
 * in nearby periods? Each period is standardised by itself, by its sample deviation by default.
 *
 * <pre>{@code
 * PanelCorrelation panel = PanelCorrelation.of(growth, unemployment, SpaceTime.of(weights, 2020, 2021, 2022));
 * }</pre>
 *
 * <p>A variable is given by period, then unit, and each period must be as {@link Autocorrelation} says.
 */
public final class PanelCorrelation {
    /**
     * The ordinary {@link CrossCorrelation} of one period, as in Table 6 of Chen (2015).
     *
     * @param r2XY of the lag of y on x, and {@code r2YX} the reverse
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

    public static PanelCorrelation of(double[][] x, double[][] y, SpaceTime weights) {
        return of(x, y, weights, Inference.defaults());
    }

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

    public PanelSummary summary() {
        return summary;
    }

    /** The test to rely on. A unit's series stay together in it. */
    public RobustTest robustTest() {
        return robustTest;
    }

    /** {@return the global test, the same as {@link #robustTest()}} */
    public RobustTest test() {
        return robustTest();
    }

    /** x against the lag of y. */
    public PanelAssociation xy() {
        return xy;
    }

    /** The reverse. */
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

    public List<Period> periods() {
        return periods;
    }

    @Override
    public String toString() {
        return "PanelCorrelation[periods=" + summary.periods() + ", sci=" + Formatting.number(summary.sci())
                + ", pRobust=" + Formatting.number(summary.pRobust()) + "]";
    }
}
