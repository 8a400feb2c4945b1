package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.GetisSummary;
import java.util.Arrays;

/**
 * The Getis–Ord statistics (Getis and Ord 1992, Ord and Getis 1995, Chen 2021).
 *
 * <p>The scores of Gi and Gi* do not depend on the origin of the values. The global G does: it is NaN if any value is
 * negative, as is {@code index}. The classical G is also NaN if only one value is not zero.
 *
 * @param index uᵢ(Wu)ᵢ with u = x / Σx, which sums to Chen's global index
 * @param scores the z-score of Gi, which leaves the feature out
 * @param starScores the z-score of Gi*, in which a feature weighs as much as its heaviest neighbour
 * @param local the test of Gi, or of Gi* if that was asked for
 */
public record Getis(
        GetisSummary summary,
        double[] own,
        double[] lag,
        double[] index,
        double[] scores,
        double[] starScores,
        LocalTest local,
        GlobalTest test) {

    /** With {@code star}, the local test is that of Gi*: every value is shuffled, the feature's own too. */
    public static Getis of(double[] values, WeightMatrix w, boolean star, Inference inference) {
        int n = values.length;
        Offsets x = Offsets.of(values);
        double[] amounts = Vectors.inRange(values);
        boolean natural = Arrays.stream(values).allMatch(value -> value >= 0);
        double total = natural ? Vectors.sum(amounts) : Double.NaN;
        double[][] lags = w.rawTimes(x.values(), amounts);
        double[] products = Vectors.of(n, i -> amounts[i] * w.scale()[i] * lags[1][i]);
        double[] index = Vectors.scaled(products, 1 / (total * total));
        double allPairs = Vectors.sum(PairSums.rowSumsOfProducts(amounts));
        boolean defined = natural && allPairs > 0;
        GlobalTest test = defined
                ? QuadraticTest.of(x, b -> x.origin() * b, lags[0], w, inference)
                        .ofIndex(w.s0() / (n * (n - 1.0)), 1 / allPairs)
                : GlobalTest.UNDEFINED;
        var summary = new GetisSummary(
                Vectors.sum(index),
                defined ? Vectors.sum(products) / allPairs : Double.NaN,
                test.expected(),
                test.variance(),
                test.z(),
                test.pNormal(),
                test.pPermutation());
        NeighbourSum around = NeighbourSum.linear(x, lags[0], w);
        NeighbourSum including = NeighbourSum.withOwn(x, lags[0], w);
        double[] scoreLags = x.scoreLags(lags[0], w, Deviation.POPULATION);
        return new Getis(
                summary,
                x.scores(Deviation.POPULATION),
                Vectors.of(n, i -> scoreLags[i] / w.rawRows().sums()[i]),
                index,
                Vectors.of(n, around::score),
                Vectors.of(n, including::score),
                LocalTest.of(star ? including : around, Vectors.of(n, i -> 1), inference),
                test);
    }
}
