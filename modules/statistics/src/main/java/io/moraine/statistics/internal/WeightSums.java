package io.moraine.statistics.internal;

import io.moraine.weights.support.NormalizedMatrix;

/** The size and the three sums of a weights matrix, which give the variances under normality (Cliff and Ord 1981). */
public record WeightSums(double n, double s0, double s1, double s2) {
    public static WeightSums of(NormalizedMatrix w) {
        return new WeightSums(w.size(), w.s0(), w.s1(), w.s2());
    }

    public double moranVarianceNormal() {
        return difference((n * n * s1 - n * s2 + 3 * s0 * s0) / ((n * n - 1) * s0 * s0), 1 / ((n - 1) * (n - 1)));
    }

    public double gearyVarianceNormal() {
        return difference((2 * s1 + s2) * (n - 1), 4 * s0 * s0) / (2 * (n + 1) * s0 * s0);
    }

    /** A z-score, or NaN where the statistic cannot vary. */
    public static double zScore(double observed, double expected, double variance) {
        return variance > 0 ? (observed - expected) / Math.sqrt(variance) : Double.NaN;
    }

    /** A difference that cannot be negative, and is exactly zero where only rounding separates its terms. */
    public static double difference(double larger, double smaller) {
        return larger - smaller > 1e-11 * Math.abs(smaller) ? larger - smaller : 0;
    }
}
