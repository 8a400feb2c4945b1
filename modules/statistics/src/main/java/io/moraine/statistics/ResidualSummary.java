package io.moraine.statistics;

import java.util.List;

/**
 * A least-squares regression and the spatial autocorrelation of its residuals (Chen 2016).
 *
 * @param coefficients the intercept, then one for each regressor
 * @param durbinWatson the ordinary statistic, which depends on the order of the rows
 * @param dwLower the lower Durbin–Watson bound at the chosen significance level
 * @param moranI Moran's I of the residuals; its moments, {@code z} and {@code p} are those of Cliff and Ord
 */
public record ResidualSummary(
        List<Double> coefficients,
        double r2,
        double durbinWatson,
        double sai,
        double rci,
        double arci,
        double dwLower,
        double dwUpper,
        double moranI,
        double expected,
        double variance,
        double z,
        double p,
        LagrangeTests lm) {
    /** A summary without the Lagrange multiplier tests. */
    public ResidualSummary(
            List<Double> coefficients,
            double r2,
            double durbinWatson,
            double sai,
            double rci,
            double arci,
            double dwLower,
            double dwUpper,
            double moranI,
            double expected,
            double variance,
            double z,
            double p) {
        this(
                coefficients,
                r2,
                durbinWatson,
                sai,
                rci,
                arci,
                dwLower,
                dwUpper,
                moranI,
                expected,
                variance,
                z,
                p,
                LagrangeTests.UNDEFINED);
    }

    /** {@return the analytic p-value, from {@link #z()} and the normal distribution} It equals {@link #p()}. */
    public double pAnalytic() {
        return p;
    }

    /** {@return NaN} Residuals are not exchangeable, so their global index has no permutation test. */
    public double pPermutation() {
        return Double.NaN;
    }
}
