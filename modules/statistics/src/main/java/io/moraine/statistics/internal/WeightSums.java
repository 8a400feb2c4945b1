package io.moraine.statistics.internal;

/** The size and the three sums of a weights matrix, which give the variances under normality (Cliff and Ord 1981). */
record WeightSums(double n, double s0, double s1, double s2) {
    double moranVarianceNormal() {
        return difference((n * n * s1 - n * s2 + 3 * s0 * s0) / ((n * n - 1) * s0 * s0), 1 / ((n - 1) * (n - 1)));
    }

    double gearyVarianceNormal() {
        return difference((2 * s1 + s2) * (n - 1), 4 * s0 * s0) / (2 * (n + 1) * s0 * s0);
    }

    /** A difference that cannot be negative, and is exactly zero where only rounding separates its terms. */
    static double difference(double larger, double smaller) {
        return larger - smaller > 1e-11 * Math.abs(smaller) ? larger - smaller : 0;
    }
}
