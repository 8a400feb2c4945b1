package io.moraine.statistics;

/**
 * The global results of a {@link CrossCorrelation} (Chen 2015). {@code z}, {@code p} and {@code pPermutation} belong to
 * the {@linkplain CrossCorrelation#shuffleTest() test that shuffles y}, which assumes that y has no spatial pattern and
 * no relation to x at the same feature.
 *
 * @param sci the spatial cross-correlation index xᵀWy / S0
 * @param sciReverse yᵀWx / S0, which differs from {@code sci} only if W is not symmetric
 * @param pearson Pearson's correlation of x and y
 * @param partial {@code pearson} minus {@code sci}
 * @param z the z-score of {@code sci}, from its exact moments when y is shuffled
 * @param p the analytic p-value, from {@code z} and the normal distribution, even if permutations were run; the same as
 *     {@link #pAnalytic()}
 * @param pPermutation the permutation p-value; NaN if the test was not permuted
 * @param xOnY the regression of the lag of y on x
 * @param yOnX the regression of the lag of x on y
 * @param pSpectral the p-value against x and y being unrelated, each with its own spatial pattern
 * @param pPairs the p-value against the pairs (x, y) lying at random
 * @param pRobust the larger of {@code pSpectral} and {@code pPairs}, and the p-value to rely on
 */
public record CrossSummary(
        double sci,
        double sciReverse,
        double pearson,
        double partial,
        double z,
        double p,
        double pPermutation,
        Fit xOnY,
        Fit yOnX,
        double pSpectral,
        double pPairs,
        double pRobust) {
    /**
     * Creates a summary in which {@code pSpectral}, {@code pPairs} and {@code pRobust} are NaN.
     *
     * @param sci the spatial cross-correlation index xᵀWy / S0
     * @param sciReverse yᵀWx / S0, which differs from {@code sci} only if W is not symmetric
     * @param pearson Pearson's correlation of x and y
     * @param partial {@code pearson} minus {@code sci}
     * @param z the z-score of {@code sci}, from its exact moments when y is shuffled
     * @param p the analytic p-value, from {@code z} and the normal distribution, even if permutations were run; the
     *     same as {@link #pAnalytic()}
     * @param pPermutation the permutation p-value; NaN if the test was not permuted
     * @param xOnY the regression of the lag of y on x
     * @param yOnX the regression of the lag of x on y
     */
    public CrossSummary(
            double sci,
            double sciReverse,
            double pearson,
            double partial,
            double z,
            double p,
            double pPermutation,
            Fit xOnY,
            Fit yOnX) {
        this(sci, sciReverse, pearson, partial, z, p, pPermutation, xOnY, yOnX, Double.NaN, Double.NaN, Double.NaN);
    }

    /**
     * The regression through the origin of one variable's lag on the other variable, with n − 1 degrees of freedom. Its
     * test treats the lags as independent, which they are not.
     *
     * @param r2 the uncentred R²
     * @param f the F statistic, which is t²
     * @param t the slope divided by its standard error
     * @param standardError the standard error of the slope
     * @param p the analytic, two-sided p-value of {@code t}
     */
    public record Fit(double r2, double f, double t, double standardError, double p) {
        /** {@return the two-sided p-value from Student's t distribution} It equals {@link #p()}. */
        public double pAnalytic() {
            return p;
        }
    }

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
