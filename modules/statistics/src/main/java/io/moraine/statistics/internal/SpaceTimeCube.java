package io.moraine.statistics.internal;

import io.moraine.support.Vectors;

/**
 * Standardised values by period and feature, summed over each period and those just before it.
 *
 * @param sums with 0 for what is missing
 * @param counts how many values each sum has
 * @param bins the number of values in all
 */
public record SpaceTimeCube(double[][] sums, double[][] counts, double bins) {
    /** {@code first[t]} is the earliest period that the sum of period t includes. */
    public static SpaceTimeCube of(double[][] scores, int[] first) {
        int n = scores[0].length;
        double[][] sums = new double[scores.length][n];
        double[][] counts = new double[scores.length][n];
        double bins = 0;
        for (int s = 0; s < scores.length; s++) {
            double[] values = MissingValues.zeroed(scores[s]);
            double[] present = MissingValues.indicator(scores[s]);
            bins += Vectors.sum(present);
            for (int t = s; t < scores.length && first[t] <= s; t++) {
                Vectors.addScaled(sums[t], 1, values);
                Vectors.addScaled(counts[t], 1, present);
            }
        }
        return new SpaceTimeCube(sums, counts, bins);
    }

    public int periods() {
        return sums.length;
    }

    public int features() {
        return sums[0].length;
    }

    /** Gi* of a weighted sum, from the sum of its weights and of their squares. */
    public double z(double sum, double weights, double squares) {
        return sum / Math.sqrt((bins * squares - weights * weights) / (bins - 1));
    }
}
