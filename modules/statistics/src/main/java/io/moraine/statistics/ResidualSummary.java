package io.moraine.statistics;

import java.util.List;

/**
 * The global results of a {@link ResidualCorrelation} (Chen 2016). {@code rci} and {@code arci} read like the
 * Durbin–Watson statistic: near 2 is independence, and less is clustering. For spatial weights its bounds are only a
 * guide, so rely on {@code p}.
 *
 * @param coefficients the intercept, then the coefficient of each regressor
 * @param r2 the R² of the regression
 * @param durbinWatson the ordinary Durbin–Watson statistic, which depends on the order of the features
 * @param sai the spatial autocorrelation index eᵀWe / S0 of the standardised residuals e
 * @param rci the residual correlation index 2(1 − {@code sai})
 * @param arci twice Geary's C of the residuals, under the same deviation as {@code sai}
 * @param dwLower the lower Durbin–Watson bound at the chosen significance level
 * @param dwUpper the upper Durbin–Watson bound at the chosen significance level
 * @param moranI Moran's I of the residuals, under the population deviation
 * @param expected the expectation of {@code moranI} under independent normal errors, by Cliff and Ord
 * @param variance the variance of {@code moranI} under independent normal errors, by Cliff and Ord
 * @param z the z-score of {@code moranI}
 * @param p the analytic p-value, from {@code z} and the normal distribution; the same as {@link #pAnalytic()}
 * @param lm the Lagrange multiplier tests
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
    /**
     * Creates a summary whose Lagrange multiplier tests are all NaN.
     *
     * @param coefficients the intercept, then the coefficient of each regressor
     * @param r2 the R² of the regression
     * @param durbinWatson the ordinary Durbin–Watson statistic, which depends on the order of the features
     * @param sai the spatial autocorrelation index eᵀWe / S0 of the standardised residuals e
     * @param rci the residual correlation index 2(1 − {@code sai})
     * @param arci twice Geary's C of the residuals, under the same deviation as {@code sai}
     * @param dwLower the lower Durbin–Watson bound at the chosen significance level
     * @param dwUpper the upper Durbin–Watson bound at the chosen significance level
     * @param moranI Moran's I of the residuals, under the population deviation
     * @param expected the expectation of {@code moranI} under independent normal errors, by Cliff and Ord
     * @param variance the variance of {@code moranI} under independent normal errors, by Cliff and Ord
     * @param z the z-score of {@code moranI}
     * @param p the analytic p-value, from {@code z} and the normal distribution; the same as {@link #pAnalytic()}
     */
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

    /** {@return the analytic p-value, the same as {@link #pAnalytic()}} */
    @Override
    public double p() {
        return p;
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
