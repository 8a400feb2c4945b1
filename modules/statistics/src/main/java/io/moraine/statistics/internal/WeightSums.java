package io.moraine.statistics.internal;

/** The size and the three sums of a weights matrix, which give the variances of global indices (Cliff and Ord 1981). */
record WeightSums(double n, double s0, double s1, double s2) {
    double moranVarianceNormal() {
        return difference((n * n * s1 - n * s2 + 3 * s0 * s0) / ((n * n - 1) * s0 * s0), 1 / ((n - 1) * (n - 1)));
    }

    double moranVariance(double kurtosis) {
        double plain = n * ((n * n - 3 * n + 3) * s1 - n * s2 + 3 * s0 * s0);
        double tails = kurtosis * ((n * n - n) * s1 - 2 * n * s2 + 6 * s0 * s0);
        return difference((plain - tails) / ((n - 1) * (n - 2) * (n - 3) * s0 * s0), 1 / ((n - 1) * (n - 1)));
    }

    double gearyVarianceNormal() {
        return difference((2 * s1 + s2) * (n - 1), 4 * s0 * s0) / (2 * (n + 1) * s0 * s0);
    }

    double gearyVariance(double kurtosis) {
        double first = (n - 1) * s1 * (n * n - 3 * n + 3 - (n - 1) * kurtosis);
        double second = (n - 1) * s2 * (n * n + 3 * n - 6 - (n * n - n + 2) * kurtosis) / 4;
        double third = s0 * s0 * (n * n - 3 - (n - 1) * (n - 1) * kurtosis);
        return difference(first + third, second) / (n * (n - 2) * (n - 3) * s0 * s0);
    }

    /**
     * The variance of xᵀWx over all permutations of x = mean + spread·z, with z in population standard scores.
     *
     * <p>It equals the formula of Getis and Ord (1992), but is split into a part linear in z, a quadratic part and
     * their covariance. Raw moments would cancel to nothing when the mean dwarfs the spread.
     */
    double quadraticVariance(double mean, double spread, double[] z) {
        double marginScatter = difference(s2, 4 * s0 * s0 / n);
        double linear = marginScatter * n / (n - 1);
        double covariance = -marginScatter * Vectors.dot(Vectors.times(z, z), z) / ((n - 1) * (n - 2));
        double quadratic = moranVariance(Vectors.kurtosis(z)) * s0 * s0;
        return spread * spread * (mean * mean * linear + 2 * mean * spread * covariance + spread * spread * quadratic);
    }

    /** A difference that cannot be negative, and is exactly zero where only rounding separates its terms. */
    static double difference(double larger, double smaller) {
        return larger - smaller > 1e-11 * Math.abs(smaller) ? larger - smaller : 0;
    }
}
