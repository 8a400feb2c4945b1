package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The Durbin–Watson statistic and its significance bounds, for a model with an intercept.
 *
 * <p>Each bound is a quantile of Σ λⱼξⱼ² / Σ ξⱼ² for normal ξ, over the smallest or the largest eigenvalues λ of the
 * differencing matrix. Imhof's (1961) integral gives its distribution. Past {@value #EXACT} terms the normal
 * approximation is used, which is then within 1e-4.
 */
public final class DurbinWatson {
    private static final int EXACT = 400;

    private DurbinWatson() {}

    public static double statistic(double[] residuals) {
        double[] steps = Vectors.of(residuals.length - 1, i -> residuals[i + 1] - residuals[i]);
        return Vectors.dot(steps, steps) / Vectors.dot(residuals, residuals);
    }

    public static double lowerBound(int n, int coefficients, double alpha) {
        return quantile(eigenvalues(n, 1, n - coefficients), alpha);
    }

    public static double upperBound(int n, int coefficients, double alpha) {
        return quantile(eigenvalues(n, coefficients, n - coefficients), alpha);
    }

    private static double[] eigenvalues(int n, int first, int count) {
        return Vectors.of(count, j -> 2 - 2 * Math.cos(Math.PI * (first + j) / n));
    }

    private static double quantile(double[] eigenvalues, double alpha) {
        int m = eigenvalues.length;
        if (m > EXACT) {
            double[] centred = Vectors.centred(eigenvalues);
            double variance = 2 * Vectors.dot(centred, centred) / (m * (m + 2.0));
            return NormalDistribution.of(Vectors.sum(eigenvalues) / m, Math.sqrt(variance))
                    .inverseCumulativeProbability(alpha);
        }
        double low = eigenvalues[0];
        double high = eigenvalues[m - 1];
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (probabilityBelow(eigenvalues, middle) < alpha) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    /** Integrates over log u, where the integrand is smooth and vanishes at both ends, so equal steps converge fast. */
    private static double probabilityBelow(double[] eigenvalues, double d) {
        double step = 0.2;
        double integral = 0;
        double logDamping = 0;
        for (double logU = -24; logU < 40 && logDamping < 22; logU += step) {
            double u = Math.exp(logU);
            double angle = 0;
            logDamping = 0;
            for (double eigenvalue : eigenvalues) {
                double term = (eigenvalue - d) * u;
                angle += Math.atan(term) / 2;
                logDamping += Math.log(1 + term * term) / 4;
            }
            integral += Math.sin(angle) * Math.exp(-logDamping) * step;
        }
        return 0.5 - integral / Math.PI;
    }
}
