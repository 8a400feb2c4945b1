package io.moraine.statistics;

import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.NullDistribution;
import io.moraine.statistics.internal.QuadraticTest;
import io.moraine.statistics.internal.WeightSums;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * Moran's I = zᵀWz / S0 and its local parts zᵢ(Wz)ᵢ, known as LISA (Moran 1950, Anselin 1995, Chen 2013).
 *
 * <p>z is standardised by the population deviation by default, and I then has the expectation −1 / (n − 1). A larger I
 * means that similar values gather, and a smaller one that they alternate. I can exceed 1 in size.
 *
 * @see Autocorrelation#moran(double[], io.moraine.weights.SpatialWeights)
 */
public final class Moran {
    private final MoranSummary summary;
    private final LocalAssociation local;
    private final GlobalTest test;
    private final double skewness;

    Moran(double[] values, NormalizedMatrix w, int divisor, int globalDraws, Inference inference) {
        int n = values.length;
        CentredValues x = CentredValues.of(values);
        double[] rawLag = w.rawTimes(x.values())[0];
        local = new LocalAssociation(x.scores(divisor), x, rawLag, divisor, w, inference);
        NullDistribution distribution =
                QuadraticTest.of(x, b -> -x.mean() * b, rawLag, w, inference.settings(globalDraws));
        skewness = distribution.skewness();
        test = GlobalTest.of(distribution, inference.alternative())
                .ofIndex(-1.0 / (n - 1) / ((double) n / divisor), 1 / (w.s0() * x.variance(divisor)));
        summary = summarise(local, test, w, divisor);
    }

    private static MoranSummary summarise(LocalAssociation local, GlobalTest test, NormalizedMatrix w, int divisor) {
        int n = w.size();
        double toPopulation = (double) n / divisor;
        double toSample = (n - 1.0) / divisor;
        double moranI = local.slope();
        double varianceNormal = WeightSums.of(w).moranVarianceNormal() / (toPopulation * toPopulation);
        double omega = Vectors.dot(local.scores, local.scores, w.margins()) / (2 * w.s0());
        double gearyC = (omega - moranI) * toSample;
        double[] residuals = residuals(local);
        double residualSumOfSquares = Vectors.dot(residuals, residuals);
        double standardError = Math.sqrt(residualSumOfSquares / n);
        double moranIPopulation = moranI * toPopulation;
        double moranISample = moranI * toSample;
        double gearyCPopulation = (omega - moranI) * toPopulation;
        double psi = omega * toSample;
        double gearyThreshold = (n - 1.0) / n;
        return new MoranSummary(
                moranI,
                test.expected(),
                varianceNormal,
                test.variance(),
                test.z(),
                test.pNormal(),
                test.pPermutation(),
                gearyC,
                omega,
                residualSumOfSquares,
                standardError,
                moranIPopulation,
                moranISample,
                gearyCPopulation,
                psi,
                gearyThreshold);
    }

    private static double[] residuals(LocalAssociation local) {
        double[] residuals = local.lags();
        Vectors.addScaled(residuals, -local.slope(), local.scores);
        return residuals;
    }

    /** {@return the global index with its moments, p-values and related quantities} */
    public MoranSummary summary() {
        return summary;
    }

    /** {@return the local indices with their test, and the points of Moran's scatterplot} */
    public LocalAssociation local() {
        return local;
    }

    /** {@return the standard score zᵢ of each feature} */
    public double[] scores() {
        return local.scores();
    }

    /** {@return the local index zᵢ(Wz)ᵢ of each feature} The indices sum to S0 times I, and that of an isolate is 0. */
    public double[] indices() {
        return local.indices();
    }

    /** {@return the test of I against the values lying at random} */
    public GlobalTest test() {
        return test;
    }

    /** {@return the test of each feature's local index} It is {@code local().test()}, and runs on the first call. */
    public LocalTest localTest() {
        return local.test();
    }

    /**
     * {@return how far each point of Moran's scatterplot lies above the trend line} That is the lag minus I times the
     * score, or f − f* in Chen (2013).
     */
    public double[] residuals() {
        return residuals(local);
    }

    double skewness() {
        return skewness;
    }

    @Override
    public String toString() {
        return "Moran[features=" + local.scores.length + ", moranI=" + Formatting.number(summary.moranI()) + ", z="
                + Formatting.number(test.z()) + ", p=" + Formatting.number(test.p()) + "]";
    }
}
