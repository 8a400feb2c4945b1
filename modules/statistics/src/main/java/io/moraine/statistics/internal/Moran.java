package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.MoranSummary;

/** Moran's I = zᵀWz / S0 and its local parts zᵢ(Wz)ᵢ (Moran 1950, Anselin 1995, Chen 2013). */
public record Moran(MoranSummary summary, LocalAssociation local, GlobalTest test) {
    public static Moran of(double[] values, WeightMatrix w, Deviation deviation, Inference inference) {
        int n = values.length;
        Offsets x = Offsets.of(values);
        double[] z = x.scores(deviation);
        int divisor = deviation.divisor(n);
        double[] rawLag = w.rawTimes(x.values())[0];
        LocalAssociation local = LocalAssociation.of(z, x, rawLag, deviation, w, inference);
        double index = local.global();
        double toPopulation = (double) n / divisor;
        double toSample = (n - 1.0) / divisor;
        double omega = Vectors.dot(w.margins(), Vectors.times(z, z)) / (2 * w.s0());
        double[] residuals = Vectors.of(n, i -> local.lag()[i] - index * z[i]);
        double sumOfSquares = Vectors.dot(residuals, residuals);
        GlobalTest test = QuadraticTest.of(x, b -> -x.mean() * b, rawLag, w, inference)
                .ofIndex(-1.0 / (n - 1) / toPopulation, 1 / (w.s0() * x.variance(deviation)));
        return new Moran(
                new MoranSummary(
                        index,
                        test.expected(),
                        new WeightSums(n, w.s0(), w.s1(), w.s2()).moranVarianceNormal() / (toPopulation * toPopulation),
                        test.variance(),
                        test.z(),
                        test.pNormal(),
                        test.pPermutation(),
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
                test);
    }

    /** How far each point of the scatterplot lies above the trend line: f − f* in Chen (2013). */
    public double[] residuals() {
        return Vectors.of(local.own().length, i -> local.lag()[i] - summary.moranI() * local.own()[i]);
    }
}
