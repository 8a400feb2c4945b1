package io.moraine.statistics;

/**
 * Global Getis–Ord G.
 *
 * @param getisG Chen's form uᵀWu, with u = x / Σx
 * @param generalG the classical statistic, which the moments and tests refer to
 */
public record GetisSummary(
        double getisG, double generalG, double expected, double variance, double z, double p, double pPermutation) {
    /** {@return the analytic p-value, from {@link #z()} and the normal distribution} It equals {@link #p()}. */
    public double pAnalytic() {
        return p;
    }
}
