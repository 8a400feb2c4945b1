package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import java.util.Arrays;

/**
 * An approximation to a long weighted sum of drawn terms: {@code constant}, plus {@code loadings} times a few drawn
 * terms, plus {@code spread} times a standard normal variate that replaces the rest.
 *
 * @see HeaviestPermutation
 */
record SumApproximation(double constant, double[] loadings, double spread) {
    /**
     * The sum of some numbers and their spread, which is the sum of squares for weights and the sample variance for
     * terms.
     */
    record Totals(double sum, double spread) {}

    /**
     * Matches the exact mean and variance of a sum over {@code pool} terms, of which only those with the
     * {@code heaviest} weights are drawn.
     */
    static SumApproximation of(double[] heaviest, int pool, Totals weights, Totals terms) {
        int others = pool - heaviest.length;
        double mean = (weights.sum() - Vectors.sum(heaviest)) / others;
        double scatter = Math.max(
                weights.spread() - Vectors.dot(heaviest, heaviest) - others * mean * mean,
                CentredValues.EPSILON * weights.spread());
        return new SumApproximation(
                mean * terms.sum(),
                Vectors.of(heaviest.length, c -> heaviest[c] - mean),
                Math.sqrt(scatter * terms.spread()));
    }

    /** Sets each draw to the constant plus its normal term. */
    void start(double[] draws, double[] normal) {
        Arrays.fill(draws, constant);
        if (spread != 0) {
            Vectors.addScaled(draws, spread, normal);
        }
    }
}
