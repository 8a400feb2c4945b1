package io.moraine.statistics.internal;

import io.moraine.statistics.Deviation;
import io.moraine.statistics.MoranSummary;

/**
 * Moran's I = zᵀWz / S0 and its local parts zᵢ(Wz)ᵢ (Moran 1950, Anselin 1995, Chen 2013).
 *
 * @param draws the index under each permutation; empty if there were none
 */
public record Moran(MoranSummary summary, LocalAssociation local, double[] draws) {
    public static Moran of(double[] values, WeightMatrix w, Deviation deviation, Inference inference) {
        int n = values.length;
        double[] z = Vectors.standardize(values, deviation);
        int divisor = Vectors.divisor(n, deviation);
        LocalAssociation local = LocalAssociation.of(z, z, w.rawTimes(z)[0], divisor, w, inference);
        double index = local.global();
        double toPopulation = (double) n / divisor;
        double toSample = (n - 1.0) / divisor;
        double omega = Vectors.dot(w.margins(), Vectors.times(z, z)) / (2 * w.s0());
        double[] residuals = Vectors.of(n, i -> local.lag()[i] - index * z[i]);
        double sumOfSquares = Vectors.dot(residuals, residuals);
        var sums = new WeightSums(n, w.s0(), w.s1(), w.s2());
        double expected = -1.0 / (n - 1) / toPopulation;
        double varianceRandom = sums.moranVariance(Vectors.kurtosis(z)) / (toPopulation * toPopulation);
        double score = PValues.score(index, expected, varianceRandom);
        double[] draws = GlobalPermutation.quadratic(z, w, inference, (shuffled, product) -> product / w.s0());
        return new Moran(
                new MoranSummary(
                        index,
                        expected,
                        sums.moranVarianceNormal() / (toPopulation * toPopulation),
                        varianceRandom,
                        score,
                        PValues.normal(score, inference.alternative()),
                        PValues.permutation(index, draws, 0, inference.alternative()),
                        (omega - index) * toSample,
                        omega,
                        sumOfSquares,
                        Math.sqrt(sumOfSquares / n),
                        index * toPopulation,
                        index * toSample,
                        (omega - index) * toPopulation,
                        omega * toSample,
                        (n - 1.0) / n),
                local,
                draws);
    }

    /** How far each point of the scatterplot lies above the trend line: f − f* in Chen (2013). */
    public double[] residuals() {
        return Vectors.of(local.own().length, i -> local.lag()[i] - summary.moranI() * local.own()[i]);
    }
}
