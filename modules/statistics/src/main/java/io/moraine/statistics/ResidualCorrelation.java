package io.moraine.statistics;

import io.moraine.statistics.internal.DurbinWatson;
import io.moraine.statistics.internal.LeastSquares;
import io.moraine.statistics.internal.NullDistribution;
import io.moraine.statistics.internal.WeightSums;
import io.moraine.support.Vectors;
import io.moraine.support.text.Formatting;
import io.moraine.weights.support.NormalizedMatrix;
import java.util.Arrays;

/**
 * The spatial autocorrelation of regression residuals: the indices of Chen (2016), the test of Cliff and Ord, and the
 * {@linkplain LagrangeTests Lagrange multiplier tests}. Residuals are standardised by the sample deviation by default.
 * No n × n matrix is built for the tests.
 *
 * @see Autocorrelation#residuals(Regression, io.moraine.weights.SpatialWeights)
 */
public final class ResidualCorrelation {
    private final ResidualSummary summary;
    private final LocalAssociation local;
    private final GlobalTest test;

    ResidualCorrelation(LeastSquares fit, NormalizedMatrix w, Inference inference) {
        double[] e = Vectors.inRange(fit.residuals());
        int n = e.length;
        int divisor = inference.divisor(n, Deviation.SAMPLE);
        // Residuals are not exchangeable, so shuffling them would not test the global index.
        var moran = new Moran(e, w, divisor, 0, inference);
        local = moran.local();
        test = GlobalTest.of(cliffOrd(fit, moran, w), inference.alternative());
        MoranSummary index = moran.summary();
        int terms = fit.coefficients().length;
        double sai = index.moranI();
        double rci = 2 * (1 - sai);
        double arci = 2 * (divisor == n ? index.gearyCPopulation() : index.gearyC());
        double dwLower = DurbinWatson.lowerBound(n, terms, inference.alpha());
        double dwUpper = DurbinWatson.upperBound(n, terms, inference.alpha());
        summary = new ResidualSummary(
                Arrays.stream(fit.coefficients()).boxed().toList(),
                fit.r2(),
                DurbinWatson.statistic(e),
                sai,
                rci,
                arci,
                dwLower,
                dwUpper,
                index.moranIPopulation(),
                test.expected(),
                test.variance(),
                test.z(),
                test.pNormal(),
                LagrangeTests.of(fit, w));
    }

    private static NullDistribution cliffOrd(LeastSquares fit, Moran moran, NormalizedMatrix w) {
        int n = w.size();
        double[][] q = fit.basis();
        double[][] forward = w.times(q);
        double[][] backward = w.isSymmetric() ? forward : w.transposedTimes(q);
        double trace = 0;
        double traceOfSquare = w.s1() / 2;
        for (int a = 0; a < q.length; a++) {
            double[] one = forward[a];
            double[] other = backward[a];
            double[] lag = Vectors.of(n, i -> (one[i] + other[i]) / 2);
            trace -= Vectors.dot(q[a], lag);
            traceOfSquare -= 2 * Vectors.dot(lag, lag);
            for (double[] vector : q) {
                traceOfSquare += Math.pow(Vectors.dot(vector, lag), 2);
            }
        }
        double freedom = fit.degreesOfFreedom();
        double factor = n / w.s0();
        double expected = factor * trace / freedom;
        double variance = 2
                * factor
                * factor
                * WeightSums.difference(traceOfSquare, trace * trace / freedom)
                / (freedom * (freedom + 2));
        return new NullDistribution(
                moran.summary().moranIPopulation(),
                expected,
                w.isUniform() ? 0 : variance,
                moran.skewness(),
                new double[0],
                0);
    }

    /** {@return the fit, the indices of its residuals and their global tests} */
    public ResidualSummary summary() {
        return summary;
    }

    /**
     * {@return the local Moran indices of the residuals} Their test treats the residuals as data, and ignores the fit.
     */
    public LocalAssociation local() {
        return local;
    }

    /** {@return the standardised residual of each feature} */
    public double[] scores() {
        return local.scores();
    }

    /** {@return the local Moran index of each feature's residual} */
    public double[] indices() {
        return local.indices();
    }

    /**
     * {@return the test of Cliff and Ord for Moran's I of the residuals} It allows for the regressors, assumes normal
     * errors, and is always analytic.
     */
    public GlobalTest test() {
        return test;
    }

    /**
     * {@return the test of each residual's local index} It is {@code local().test()}, which treats the residuals as
     * data and ignores the fit.
     */
    public LocalTest localTest() {
        return local.test();
    }

    @Override
    public String toString() {
        return "ResidualCorrelation[features=" + local.scores.length + ", moranI=" + Formatting.number(summary.moranI())
                + ", z=" + Formatting.number(test.z()) + ", p=" + Formatting.number(test.p()) + "]";
    }
}
