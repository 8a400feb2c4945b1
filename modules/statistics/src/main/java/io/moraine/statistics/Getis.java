package io.moraine.statistics;

import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.NeighbourSum;
import io.moraine.statistics.internal.PairSums;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.internal.QuadraticTest;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;

/**
 * The Getis–Ord statistics, which show where high or low values gather (Getis and Ord 1992, Ord and Getis 1995, Chen
 * 2021).
 *
 * <p>The general G is Σ wᵢⱼxᵢxⱼ / Σ xᵢxⱼ, with both sums over i ≠ j. The local Gi tests the weighted sum of a feature's
 * neighbours. In Gi* the feature counts too, with the weight of its heaviest neighbour.
 *
 * <p>The z-scores of Gi and Gi* do not change if a constant is added to the values. The global statistics do, so they
 * and the {@link #indices()} are NaN if any value is negative. The general G is also NaN if only one value is above
 * zero.
 *
 * @see Autocorrelation#getis(double[], io.moraine.weights.SpatialWeights)
 */
public final class Getis {
    private final GetisSummary summary;
    private final GlobalTest test;
    private final double[] scores;
    private final double[] neighbourMeans;
    private final double[] indices;
    private final double[] giScores;
    private final double[] giStarScores;
    private final Lazy<LocalTest> gi;
    private final Lazy<LocalTest> giStar;

    Getis(double[] values, NormalizedMatrix w, Inference inference) {
        int n = values.length;
        CentredValues x = CentredValues.of(values);
        double[] amounts = Vectors.inRange(values);
        boolean nonNegative = Arrays.stream(values).allMatch(value -> value >= 0);
        double total = nonNegative ? Vectors.sum(amounts) : Double.NaN;
        double[][] lags = w.rawTimes(x.values(), amounts);
        double[] products = Vectors.of(n, i -> amounts[i] * w.scale()[i] * lags[1][i]);
        indices = Vectors.scaled(products, 1 / (total * total));
        double allPairs = Vectors.sum(PairSums.rowSumsOfProducts(amounts));
        boolean defined = nonNegative && allPairs > 0;
        PermutationSettings settings = inference.settings(inference.plan().global(w.raw()));
        test = defined
                ? GlobalTest.of(QuadraticTest.of(x, b -> x.origin() * b, lags[0], w, settings), inference.alternative())
                        .ofIndex(w.s0() / (n * (n - 1.0)), 1 / allPairs)
                : GlobalTest.UNDEFINED;
        double getisG = Vectors.sum(indices);
        double generalG = defined ? Vectors.sum(products) / allPairs : Double.NaN;
        summary = new GetisSummary(
                getisG, generalG, test.expected(), test.variance(), test.z(), test.pNormal(), test.pPermutation());

        double[] scoreLags = x.scoreLags(lags[0], w, n);
        scores = x.scores(n);
        neighbourMeans = Vectors.of(n, i -> scoreLags[i] / w.rawRows().sums()[i]);
        NeighbourSum around = NeighbourSum.linear(x, lags[0], w);
        NeighbourSum including = NeighbourSum.withOwn(x, lags[0], w);
        giScores = Vectors.of(n, around::zScore);
        giStarScores = Vectors.of(n, including::zScore);
        gi = new Lazy<>(() -> new LocalTest(around, i -> 1, inference));
        giStar = new Lazy<>(() -> new LocalTest(including, i -> 1, inference));
    }

    /** {@return the global indices, with the moments and p-values of the general G} */
    public GetisSummary summary() {
        return summary;
    }

    /** {@return the test of the general G against the values lying at random} */
    public GlobalTest test() {
        return test;
    }

    /** {@return the standard score of each feature, always by the population deviation} */
    public double[] scores() {
        return scores.clone();
    }

    /** {@return the weighted mean of the standard scores of each feature's neighbours, or NaN for an isolate} */
    public double[] neighbourMeans() {
        return neighbourMeans.clone();
    }

    /**
     * {@return the local index uᵢ(Wu)ᵢ of each feature, with u = x / Σx} The indices sum to
     * {@link GetisSummary#getisG()}.
     */
    public double[] indices() {
        return indices.clone();
    }

    /**
     * {@return the z-score of each feature's Gi, without running any permutations} It is NaN where the sum cannot vary,
     * as for an isolate.
     */
    public double[] giScores() {
        return giScores.clone();
    }

    /**
     * {@return the z-score of each feature's Gi*, without running any permutations} It is NaN where the sum cannot
     * vary, as for an isolate.
     */
    public double[] giStarScores() {
        return giStarScores.clone();
    }

    /**
     * {@return the test of Gi, which runs on the first call} Its {@linkplain LocalTest#isUpperTail upper tail} holds
     * the hot spots.
     */
    public LocalTest giTest() {
        return gi.get();
    }

    /**
     * {@return the test of Gi*, which runs on the first call} It shuffles all n values, the feature's own among them,
     * as the z-score of Gi* assumes.
     */
    public LocalTest giStarTest() {
        return giStar.get();
    }

    /** {@return the test of Gi, the same as {@link #giTest()}} For Gi*, call {@link #giStarTest()}. */
    public LocalTest localTest() {
        return giTest();
    }

    @Override
    public String toString() {
        return "Getis[features=" + indices.length + ", generalG=" + Formatting.number(summary.generalG()) + ", z="
                + Formatting.number(test.z()) + ", p=" + Formatting.number(test.p()) + "]";
    }
}
