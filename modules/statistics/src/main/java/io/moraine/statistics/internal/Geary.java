package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.GearySummary;

/**
 * Geary's C = Σ wᵢⱼ(zᵢ − zⱼ)² / (2·S0) and its local parts Σⱼ wᵢⱼ(zᵢ − zⱼ)² (Geary 1954, Anselin 1995, Chen 2013).
 *
 * @param lag the weighted mean of the neighbours, for quadrants
 */
public record Geary(
        GearySummary summary, double[] own, double[] lag, double[] index, LocalTest local, GlobalTest test) {
    public static Geary of(double[] values, WeightMatrix w, Deviation deviation, Inference inference) {
        int n = values.length;
        Offsets x = Offsets.of(values);
        double[] b = x.values();
        double[] sums = w.rawRows().sums();
        double variance = x.variance(deviation);
        int divisor = deviation.divisor(n);
        double[][] lags = w.rawTimes(b, Vectors.times(b, b));
        double[] index = Vectors.of(
                n,
                i -> WeightSums.difference(sums[i] * b[i] * b[i] + lags[1][i], 2 * b[i] * lags[0][i])
                        * w.scale()[i]
                        / variance);
        double c = Vectors.sum(index) / (2 * w.s0());
        double expected = divisor / (n - 1.0);
        GlobalTest test = QuadraticTest.of(x, offset -> -offset * offset / 2, lags[0], w, inference)
                .ofIndex(expected, -1 / (w.s0() * variance));
        var summary = new GearySummary(
                c,
                expected,
                new WeightSums(n, w.s0(), w.s1(), w.s2()).gearyVarianceNormal() * expected * expected,
                test.variance(),
                test.z(),
                test.pNormal(),
                test.pPermutation(),
                c * n / divisor,
                (double) divisor / n);
        double[] scoreLags = x.scoreLags(lags[0], w, deviation);
        return new Geary(
                summary,
                x.scores(deviation),
                Vectors.of(n, i -> scoreLags[i] / sums[i]),
                index,
                LocalTest.of(NeighbourSum.squaredDifferences(x, lags, w), Vectors.of(n, i -> -1), inference),
                test);
    }
}
