package io.moraine.statistics.internal;

import io.moraine.statistics.Deviation;
import io.moraine.statistics.GetisSummary;
import io.moraine.weights.internal.Weights;

/**
 * The Getis–Ord statistics of non-negative values (Getis and Ord 1992, Ord and Getis 1995, Chen 2021).
 *
 * @param index uᵢ(Wu)ᵢ with u = x / Σx, which sums to Chen's global index
 * @param test the z-score of Gi and its p-value. Given the feature's own value, Gi and Gi* have the same test.
 * @param starScores the z-score of Gi*, in which a feature weighs as much as its heaviest neighbour
 */
public record Getis(
        GetisSummary summary,
        double[] own,
        double[] lag,
        double[] index,
        LocalTest test,
        double[] starScores,
        double[] draws) {
    public static Getis of(double[] values, WeightMatrix w, Inference inference) {
        int n = values.length;
        double total = Vectors.sum(values);
        double[] u = Vectors.scaled(values, 1 / total);
        double[] z = Vectors.standardize(values, Deviation.POPULATION);
        double mean = 1.0 / n;
        double spread = Vectors.dot(Vectors.centred(values), z) / n / total;
        double[][] lags = w.rawTimes(z, u);
        double[] index = Vectors.of(n, i -> u[i] * w.scale()[i] * lags[1][i]);
        double distinctPairs = 1 - Vectors.dot(u, u);
        double expected = w.s0() / (n * (n - 1.0));
        double variance = new WeightSums(n, w.s0(), w.s1(), w.s2()).quadraticVariance(mean, spread, z)
                / (distinctPairs * distinctPairs);
        double[] margins = w.margins();
        // G minus its expectation, from standard scores so that it keeps its digits when the mean dwarfs the spread.
        GlobalPermutation.Statistic excess = (scores, product) ->
                spread * (mean * Vectors.dot(margins, scores) + spread * (product + w.s0() / (n - 1))) / distinctPairs;
        double observed = excess.of(z, Vectors.dot(z, Vectors.times(w.scale(), lags[0])));
        double score = PValues.score(observed, 0, variance);
        double[] draws = GlobalPermutation.quadratic(z, w, inference, excess);
        double chen = Vectors.sum(index);
        var summary = new GetisSummary(
                chen,
                chen / distinctPairs,
                expected,
                variance,
                score,
                PValues.normal(score, inference.alternative()),
                PValues.permutation(observed, draws, 0, inference.alternative()));
        LocalTest test = LocalTest.of(NeighbourSum.linear(z, lags[0], Vectors.of(n, i -> 1), w, true), w, inference);
        return new Getis(
                summary,
                z,
                Vectors.of(n, i -> lags[0][i] / w.rawRows().sums()[i]),
                index,
                test,
                starScores(z, lags[0], w.rawRows()),
                Vectors.of(draws.length, m -> expected + draws[m]));
    }

    private static double[] starScores(double[] z, double[] rawLag, Weights.Rows rows) {
        int n = z.length;
        return Vectors.of(n, i -> {
            double self = rows.largest()[i];
            double sum = rows.sums()[i] + self;
            double variance = WeightSums.difference(n * (rows.squares()[i] + self * self), sum * sum) / (n - 1);
            return PValues.score(rawLag[i] + self * z[i], 0, variance);
        });
    }
}
