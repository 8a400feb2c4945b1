package io.moraine.statistics;

import io.moraine.statistics.internal.CentredValues;
import io.moraine.statistics.internal.NeighbourSum;
import io.moraine.statistics.internal.PermutationSettings;
import io.moraine.statistics.internal.QuadraticTest;
import io.moraine.statistics.internal.WeightSums;
import io.moraine.support.Lazy;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * Geary's C = Σ wᵢⱼ(zᵢ − zⱼ)² / (2·S0) and its local parts Σⱼ wᵢⱼ(zᵢ − zⱼ)² (Geary 1954, Anselin 1995, Chen 2013).
 *
 * <p>z is standardised by the sample deviation by default, which gives the classical C with an expectation of 1. A
 * smaller C means that neighbours are alike, and the z-scores of the tests are then positive.
 *
 * @see Autocorrelation#geary(double[], io.moraine.weights.SpatialWeights)
 */
public final class Geary {
    private final GearySummary summary;
    private final GlobalTest test;
    private final double[] scores;
    private final double[] neighbourMeans;
    private final double[] indices;
    private final Lazy<LocalTest> localTest;

    Geary(double[] values, NormalizedMatrix w, Inference inference) {
        int n = values.length;
        int divisor = inference.divisor(n, Deviation.SAMPLE);
        CentredValues x = CentredValues.of(values);
        double[] b = x.values();
        double[] sums = w.rawRows().sums();
        double variance = x.variance(divisor);
        double[][] lags = w.rawTimes(b, Vectors.times(b, b));
        double[] scoreLags = x.scoreLags(lags[0], w, divisor);
        scores = x.scores(divisor);
        neighbourMeans = Vectors.of(n, i -> scoreLags[i] / sums[i]);
        indices = Vectors.of(
                n,
                i -> WeightSums.difference(sums[i] * b[i] * b[i] + lags[1][i], 2 * b[i] * lags[0][i])
                        * w.scale()[i]
                        / variance);
        localTest = new Lazy<>(() -> new LocalTest(NeighbourSum.squaredDifferences(x, lags, w), i -> -1, inference));

        double gearyC = Vectors.sum(indices) / (2 * w.s0());
        double expected = divisor / (n - 1.0);
        PermutationSettings settings = inference.settings(inference.plan().global(w.raw()));
        test = GlobalTest.of(
                        QuadraticTest.of(x, centred -> -centred * centred / 2, lags[0], w, settings),
                        inference.alternative())
                .ofIndex(expected, -1 / (w.s0() * variance));
        double varianceNormal = WeightSums.of(w).gearyVarianceNormal() * expected * expected;
        double gearyCPopulation = gearyC * n / divisor;
        double threshold = (double) divisor / n;
        summary = new GearySummary(
                gearyC,
                expected,
                varianceNormal,
                test.variance(),
                test.z(),
                test.pNormal(),
                test.pPermutation(),
                gearyCPopulation,
                threshold);
    }

    /** {@return the global index with its moments and p-values} */
    public GearySummary summary() {
        return summary;
    }

    /** {@return the test of C against the values lying at random} */
    public GlobalTest test() {
        return test;
    }

    /** {@return the standard score zᵢ of each feature} */
    public double[] scores() {
        return scores.clone();
    }

    /** {@return the weighted mean of the standard scores of each feature's neighbours, or NaN for an isolate} */
    public double[] neighbourMeans() {
        return neighbourMeans.clone();
    }

    /**
     * {@return the local index Σⱼ wᵢⱼ(zᵢ − zⱼ)² of each feature} It is small where a feature is like its neighbours,
     * and 0 for an isolate.
     */
    public double[] indices() {
        return indices.clone();
    }

    /**
     * {@return the test of each local index, which runs on the first call} Its {@linkplain LocalTest#isUpperTail upper
     * tail} holds the features that are unlike their neighbours. The index is skewed on any data, so prefer
     * permutations to the analytic test.
     */
    public LocalTest localTest() {
        return localTest.get();
    }

    @Override
    public String toString() {
        return "Geary[features=" + indices.length + ", gearyC=" + Formatting.number(summary.gearyC()) + ", z="
                + Formatting.number(test.z()) + ", p=" + Formatting.number(test.p()) + "]";
    }
}
