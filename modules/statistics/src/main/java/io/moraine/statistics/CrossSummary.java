package io.moraine.statistics;

/**
 * The spatial cross-correlation index of Chen (2015).
 *
 * @param sci xᵀWy / S0
 * @param sciReverse yᵀWx / S0, which differs only if W is not symmetric
 * @param partial Pearson's correlation minus {@code sci}
 * @param z of {@code sci} when y is shuffled and x stays, from exact moments; {@code p} is based on it
 * @param xOnY the regression of the lag of y on x
 * @param yOnX the regression of the lag of x on y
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
        Fit yOnX) {
    /** A regression through the origin: R² is uncentred, and there are n − 1 degrees of freedom. */
    public record Fit(double r2, double f, double t, double standardError, double p) {}
}
