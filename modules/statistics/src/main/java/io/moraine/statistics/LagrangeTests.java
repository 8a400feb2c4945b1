package io.moraine.statistics;

import io.moraine.statistics.internal.LeastSquares;
import io.moraine.support.Vectors;
import io.moraine.weights.support.NormalizedMatrix;

/**
 * The Lagrange multiplier tests of a least-squares fit (Anselin, Bera, Florax and Yoon 1996), which help to choose
 * between a spatial error and a spatial lag model.
 *
 * <p>Each statistic is asymptotically χ² with one degree of freedom, or two for {@code sarma}. The numbers of a test
 * are NaN where it is undefined. That is so for the last three if the regressors explain the spatial lag of the fitted
 * values, and for all if the weights link every pair equally.
 *
 * @param error the test for spatially autocorrelated errors
 * @param lag the test for an omitted spatial lag of y
 * @param robustError the test for autocorrelated errors that allows for an omitted lag
 * @param robustLag the test for an omitted lag that allows for autocorrelated errors
 * @param sarma the joint test for both
 * @see ResidualSummary#lm()
 */
public record LagrangeTests(Test error, Test lag, Test robustError, Test robustLag, Test sarma) {
    /**
     * One Lagrange multiplier test.
     *
     * @param statistic the value of the statistic
     * @param p the analytic p-value, from the upper tail of the χ² distribution
     */
    public record Test(double statistic, double p) {
        private static Test ofOneDegree(double statistic) {
            return new Test(statistic, PValues.normal(Math.sqrt(statistic), Alternative.TWO_SIDED));
        }

        /** {@return the p-value from the χ² distribution} It equals {@link #p()}. */
        public double pAnalytic() {
            return p;
        }
    }

    private static final Test NONE = new Test(Double.NaN, Double.NaN);
    static final LagrangeTests UNDEFINED = new LagrangeTests(NONE, NONE, NONE, NONE, NONE);

    /**
     * Computes all five tests from the lags of the residuals and of the fitted values, so that no n × n matrix is
     * built.
     */
    static LagrangeTests of(LeastSquares fit, NormalizedMatrix w) {
        if (w.isUniform()) {
            return UNDEFINED;
        }
        double unit = 1 / Vectors.largestMagnitude(fit.residuals());
        double[] e = Vectors.scaled(fit.residuals(), unit);
        double[][] lags = w.times(e, Vectors.scaled(fit.fitted(), unit));
        double[] unexplained = lags[1].clone();
        for (double[] direction : fit.basis()) {
            Vectors.addScaled(unexplained, -Vectors.dot(direction, unexplained), direction);
        }
        double variance = Vectors.dot(e, e) / e.length;
        double ofErrors = Vectors.dot(e, lags[0]) / variance;
        double ofFit = Vectors.dot(e, unexplained) / variance;
        double trace = w.s1();
        // If the regressors explain the lag of the fit, the two models are one, and nothing tells them apart.
        double squares = Vectors.dot(unexplained, unexplained);
        double own = squares > 1e-24 * Vectors.dot(lags[1], lags[1]) ? squares / variance : Double.NaN;
        double error = ofErrors * ofErrors / trace;
        double robustLag = ofFit * ofFit / own;
        return new LagrangeTests(
                Test.ofOneDegree(error),
                Test.ofOneDegree(Double.isNaN(own) ? error : Math.pow(ofErrors + ofFit, 2) / (own + trace)),
                Test.ofOneDegree(Math.pow(ofErrors * own - trace * ofFit, 2) / (trace * own * (own + trace))),
                Test.ofOneDegree(robustLag),
                new Test(error + robustLag, Math.exp(-(error + robustLag) / 2)));
    }
}
