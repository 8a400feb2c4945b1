package io.moraine.statistics.internal;

import io.moraine.statistics.Deviation;
import io.moraine.statistics.GearySummary;

/**
 * Geary's C = Σ wᵢⱼ(zᵢ − zⱼ)² / (2·S0) and its local parts Σⱼ wᵢⱼ(zᵢ − zⱼ)² (Geary 1954, Anselin 1995, Chen 2013).
 *
 * @param lag the weighted mean of the neighbours, for quadrants
 */
public record Geary(GearySummary summary, double[] own, double[] lag, double[] index, LocalTest test, double[] draws) {
    public static Geary of(double[] values, WeightMatrix w, Deviation deviation, Inference inference) {
        int n = values.length;
        double[] z = Vectors.standardize(values, deviation);
        int divisor = Vectors.divisor(n, deviation);
        double[][] lags = w.rawTimes(z, Vectors.times(z, z));
        double[] index = Vectors.of(
                n,
                i -> WeightSums.difference(
                        w.rowSums()[i] * z[i] * z[i] + w.scale()[i] * lags[1][i],
                        2 * w.scale()[i] * z[i] * lags[0][i]));
        double c = Vectors.sum(index) / (2 * w.s0());
        double expected = divisor / (n - 1.0);
        var sums = new WeightSums(n, w.s0(), w.s1(), w.s2());
        double variance = sums.gearyVariance(Vectors.kurtosis(z)) * expected * expected;
        double score = -PValues.score(c, expected, variance);
        double[] margins = w.margins();
        double[] draws = GlobalPermutation.quadratic(
                z,
                w,
                inference,
                (shuffled, product) ->
                        (Vectors.dot(margins, Vectors.times(shuffled, shuffled)) / 2 - product) / w.s0());
        var summary = new GearySummary(
                c,
                expected,
                sums.gearyVarianceNormal() * expected * expected,
                variance,
                score,
                PValues.normal(score, inference.alternative()),
                PValues.permutation(-c, Vectors.scaled(draws, -1), -expected, inference.alternative()),
                c * n / divisor,
                (double) divisor / n);
        return new Geary(
                summary,
                z,
                Vectors.of(n, i -> lags[0][i] / w.rawRows().sums()[i]),
                index,
                LocalTest.of(NeighbourSum.squaredDifferences(z, lags, w), w, inference),
                draws);
    }
}
