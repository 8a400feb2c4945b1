package io.moraine.statistics;

/**
 * The global results of {@link Lee}. The moments, {@code z}, {@code p}, {@code pPermutation} and {@code pPairs} take
 * the pairs (x, y) to lie at random. That hypothesis is often rejected when each variable has a pattern, even an
 * unrelated one, so rely on {@code pRobust}.
 *
 * @param leeL Lee's L
 * @param expected the expectation of L
 * @param variance the variance as spdep gives it, which is too large unless x and y are proportional
 * @param z the z-score from {@code variance}; {@link RobustTest#pairs()} has the one from {@code varianceExact}
 * @param p the analytic p-value, from {@code z} and the normal distribution, even if permutations were run; the same as
 *     {@link #pAnalytic()}
 * @param pPermutation the permutation p-value; NaN if the test was not permuted
 * @param varianceExact the variance of L over all arrangements of the pairs
 * @param pearson Pearson's correlation of x and y
 * @param smoothingX Lee's spatial smoothing scalar of x, which is L of x with itself
 * @param smoothingY Lee's spatial smoothing scalar of y, which is L of y with itself
 * @param pSpectral the p-value against x and y being unrelated, each with its own spatial pattern
 * @param pPairs the p-value against the pairs (x, y) lying at random: {@code pPermutation} if there is one, and
 *     otherwise from {@code varianceExact}
 * @param pRobust the larger of {@code pSpectral} and {@code pPairs}, and the p-value to rely on
 */
public record LeeSummary(
        double leeL,
        double expected,
        double variance,
        double z,
        double p,
        double pPermutation,
        double varianceExact,
        double pearson,
        double smoothingX,
        double smoothingY,
        double pSpectral,
        double pPairs,
        double pRobust) {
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
