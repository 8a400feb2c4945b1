package io.moraine.statistics;

/**
 * The spatial cross-correlation index of Chen (2015).
 *
 * @param sci xᵀWy / S0
 * @param sciReverse yᵀWx / S0, which differs only if W is not symmetric
 * @param partial Pearson's correlation minus {@code sci}
 * @param z of {@code sci} when y is shuffled and x stays, from exact moments; {@code p} is based on it. It assumes, as
 *     {@code pPermutation} does, that y has no spatial pattern and no relation to x in place.
 * @param xOnY the regression of the lag of y on x
 * @param yOnX the regression of the lag of x on y
 * @param pSpectral against x and y being unrelated, each with its own spatial pattern
 * @param pPairs against the pairs (x, y) lying at random
 * @param pRobust the larger of those two, which the finding follows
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
    /** A summary without the robust tests. */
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

    /** A regression through the origin: R² is uncentred, and there are n − 1 degrees of freedom. */
    public record Fit(double r2, double f, double t, double standardError, double p) {
        /** {@return the two-sided p-value from Student's t distribution} It equals {@link #p()}. */
        public double pAnalytic() {
            return p;
        }
    }

    /** {@return the analytic p-value, from {@link #z()} and the normal distribution} It equals {@link #p()}. */
    public double pAnalytic() {
        return p;
    }
}
