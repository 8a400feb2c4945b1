package io.moraine.statistics;

/**
 * The global result of a join count. {@link JoinCounts#summary()} gives it for the joins within any class; an analysis
 * of one chosen class gives it for the joins within that class.
 *
 * @param classes the number of classes
 * @param joins the weighted count of the joins
 * @param expected the expectation of the count when the classes are shuffled
 * @param variance the variance of the count when the classes are shuffled
 * @param z the z-score, which is positive for more joins than expected
 * @param p the analytic p-value, from {@code z} and the normal distribution, even if permutations were run; the same as
 *     {@link #pAnalytic()}
 * @param pPermutation the permutation p-value; NaN if the test was not permuted
 */
public record JoinSummary(
        int classes, double joins, double expected, double variance, double z, double p, double pPermutation) {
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
