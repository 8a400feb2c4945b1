package io.moraine.statistics.internal;

import io.moraine.spi.Vectors;
import io.moraine.statistics.Deviation;
import io.moraine.statistics.MoranSummary;
import io.moraine.statistics.ResidualSummary;
import java.util.Arrays;

/**
 * The spatial autocorrelation of regression residuals: the indices of Chen (2016), and the test of Cliff and Ord.
 *
 * <p>The test's traces come from the products of W with the few basis vectors of the regression, so it needs no n × n
 * matrix.
 */
public record ResidualCorrelation(ResidualSummary summary, Moran moran, GlobalTest test) {
    public static ResidualCorrelation of(
            LeastSquares fit, WeightMatrix w, Deviation deviation, Inference inference, double alpha) {
        double[] e = Vectors.inRange(fit.residuals());
        int n = e.length;
        // Residuals are not exchangeable, so shuffling them would not test the global index.
        Moran moran = Moran.of(e, w, deviation, inference.withoutGlobal());
        MoranSummary index = moran.summary();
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
        var moments = new GlobalTest.Moments(
                expected, w.isUniform() ? 0 : variance, moran.test().skewness());
        GlobalTest test = GlobalTest.analytic(index.moranIPopulation(), moments, inference.alternative());
        double geary = deviation == Deviation.SAMPLE ? index.gearyC() : index.gearyCPopulation();
        return new ResidualCorrelation(
                new ResidualSummary(
                        Arrays.stream(fit.coefficients()).boxed().toList(),
                        fit.r2(),
                        DurbinWatson.statistic(e),
                        index.moranI(),
                        2 * (1 - index.moranI()),
                        2 * geary,
                        DurbinWatson.lowerBound(n, q.length, alpha),
                        DurbinWatson.upperBound(n, q.length, alpha),
                        index.moranIPopulation(),
                        expected,
                        test.variance(),
                        test.z(),
                        test.pNormal()),
                moran,
                test);
    }
}
