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
 * The Getis–Ord statistics (Getis and Ord 1992, Ord and Getis 1995, Chen 2021). Gi is the weighted sum of a feature's
 * neighbours. In Gi* the feature counts too, as much as its heaviest neighbour.
 *
 * <p>Neither depends on the origin of the values. The global G does: it is NaN if any value is negative, as are the
 * {@link #indices}. The classical G is also NaN if only one value is not zero.
 *
 * @see Autocorrelation#getis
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

    public GetisSummary summary() {
        return summary;
    }

    /** Of the classical G, against the values lying at random. */
    public GlobalTest test() {
        return test;
    }

    /** The standard scores. */
    public double[] scores() {
        return scores.clone();
    }

    /** The weighted mean of each feature's neighbours' scores; NaN for an isolate. */
    public double[] neighbourMeans() {
        return neighbourMeans.clone();
    }

    /** uᵢ(Wu)ᵢ with u = x / Σx, which sums to Chen's global index. */
    public double[] indices() {
        return indices.clone();
    }

    /** The z-scores of Gi, which need no permutations. */
    public double[] giScores() {
        return giScores.clone();
    }

    /** The z-scores of Gi*. */
    public double[] giStarScores() {
        return giStarScores.clone();
    }

    public LocalTest giTest() {
        return gi.get();
    }

    /** This test shuffles every value, the feature's own too, as the z-score of Gi* assumes. */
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
