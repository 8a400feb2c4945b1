package io.moraine.statistics;

import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.GlobalPermutation;
import io.moraine.statistics.internal.NullDistribution;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.internal.SeriesPermutation;
import io.moraine.statistics.internal.SpaceTimeMatrix;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a {@link PanelCorrelation}: a variable against the space-time lag of the other. The formulas here
 * are for {@link PanelCorrelation#xy()}; the other direction exchanges x and y.
 *
 * <p>An observation is a unit in a period. With N units and T periods, that of unit i in period t has the index t·N +
 * i.
 */
public final class PanelAssociation {
    private final double[][] own;
    private final double[][] product;

    private final @Nullable Lazy<LocalTest> test;

    /** Both are standardised; {@code product} is V times the other variable. */
    PanelAssociation(double[][] own, double[][] product, @Nullable Lazy<LocalTest> test) {
        this.own = own;
        this.product = product;
        this.test = test;
    }

    /** Creates one direction of the index, with local tests if the dependence is spatial. */
    static PanelAssociation of(double[][] own, double[][] other, SpaceTimeMatrix v, Inference inference) {
        NormalizedMatrix w = v.space();
        Supplier<LocalTest> test = () -> {
            var draws = new SeriesPermutation(
                    v.acrossTime(own),
                    other,
                    w,
                    inference.settings(inference.plan().permutations()),
                    inference.alternative() == Alternative.ABSOLUTE);
            return new LocalTest(
                    draws.z,
                    draws.tails.above(),
                    draws.tails.below(),
                    i -> !w.isIsolate(i),
                    inference.alternative(),
                    inference);
        };
        return new PanelAssociation(own, v.times(other, w.workers()), v.isSpatial() ? new Lazy<>(test) : null);
    }

    /**
     * {@return the test of each unit's {@linkplain #unitIndices() index}, or empty if the dependence is not spatial} A
     * unit keeps its series, and its neighbours' whole series are drawn from the other units. The test is two-sided by
     * default, and runs on the first call.
     */
    public Optional<LocalTest> localTest() {
        return Optional.ofNullable(test).map(Lazy::get);
    }

    static double[][] standardize(double[][] panel, int divisor) {
        return Arrays.stream(panel)
                .map(period -> Vectors.standardize(period, divisor))
                .toArray(double[][]::new);
    }

    double[][] product() {
        return product;
    }

    /** {@return the global index xᵀVy} */
    public double index() {
        return Vectors.dot(scores(), Vectors.concatenated(product));
    }

    /** {@return the standard score of every observation within its period} */
    public double[] scores() {
        return Vectors.concatenated(own);
    }

    /**
     * {@return the space-time lag (xᵀx)·Vy of every observation, whose slope on the scores is the index} Under the
     * sample deviation, xᵀx is T(N − 1).
     */
    public double[] lags() {
        double[] scores = scores();
        return Vectors.scaled(Vectors.concatenated(product), Vectors.dot(scores, scores));
    }

    /** {@return the uncentred R² of the regression of the lags on the scores} */
    public double r2() {
        return Vectors.r2(scores(), Vectors.concatenated(product));
    }

    /** {@return each unit's part of the index, summed over the periods} The parts add up to {@link #index()}. */
    public double[] unitIndices() {
        return Vectors.scaled(unitMeans(Vectors.times(scores(), Vectors.concatenated(product))), own.length);
    }

    /** {@return each unit's mean score over the periods} */
    public double[] unitScores() {
        return unitMeans(scores());
    }

    /** {@return each unit's mean lag over the periods} */
    public double[] unitLags() {
        return unitMeans(lags());
    }

    private double[] unitMeans(double[] observations) {
        int n = own[0].length;
        double[] means = new double[n];
        for (int k = 0; k < observations.length; k++) {
            means[k % n] += observations[k] / own.length;
        }
        return means;
    }

    /** The paper's test, which shuffles this variable and leaves the other's lag in place; NaN without draws. */
    double pShuffled(Shuffle shuffle, PermutationSettings settings, Alternative alternative, Workers workers) {
        double[] draws = GlobalPermutation.ofPanel(own, product, shuffle == Shuffle.PERIOD, settings, workers);
        double tolerance = CentredValues.rounding(own.length * own[0].length);
        return GlobalTest.of(
                        new NullDistribution(index(), 0, Vectors.dot(draws, draws) / draws.length, 0, draws, tolerance),
                        alternative)
                .pPermutation();
    }

    @Override
    public String toString() {
        return "PanelAssociation[units=" + own[0].length + ", periods=" + own.length + ", index="
                + Formatting.number(index()) + "]";
    }
}
