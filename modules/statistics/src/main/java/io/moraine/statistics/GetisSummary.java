package io.moraine.statistics;

/**
 * The global results of {@link Getis}. Every component is NaN if any value is negative.
 *
 * @param getisG Chen's index uᵀWu, with u = x / Σx
 * @param generalG the general G of Getis and Ord, Σ wᵢⱼxᵢxⱼ / Σ xᵢxⱼ over i ≠ j
 * @param expected the expectation of {@code generalG}, S0 / (n(n − 1))
 * @param variance the variance of {@code generalG} under randomisation
 * @param z the z-score of {@code generalG}, which is positive when high values are neighbours more often than expected
 * @param p the analytic p-value, from {@code z} and the normal distribution, even if permutations were run; the same as
 *     {@link #pAnalytic()}
 * @param pPermutation the permutation p-value; NaN if the test was not permuted
 */
public record GetisSummary(
        double getisG, double generalG, double expected, double variance, double z, double p, double pPermutation) {
    /**
     * {@return the analytic p-value, the same as {@link #pAnalytic()}} Unlike {@link GlobalTest#p()}, it is never the
     * permutation p-value.
     */
    @Override
    public double p() {
        return p;
    }

    /** {@return the analytic p-value, from {@link #z()} and the normal distribution} It equals {@link #p()}. */
    public double pAnalytic() {
        return p;
    }
}
