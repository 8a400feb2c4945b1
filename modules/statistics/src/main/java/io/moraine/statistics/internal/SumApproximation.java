package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import java.util.Arrays;

/**
 * How a weighted sum of drawn terms is drawn: the constant, plus the loadings times some drawn terms, plus the spread
 * times a normal variate that stands for the rest.
 *
 * @see HeaviestPermutation
 */
record SumApproximation(double constant, double[] loadings, double spread) {
    /** What is known of a set of numbers: all the weights, or the terms that they draw from. */
    record Totals(double sum, double spread) {}

    /**
     * {@code weights} has the sum of their squares as its spread, and the {@code pool} of {@code terms} their variance.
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
