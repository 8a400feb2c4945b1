package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import java.util.Arrays;

/** Derives the density and the partial correlations from a cumulative correlogram. */
public final class Curves {
    private Curves() {}

    /** First differences. The first defined value is its own density. */
    public static double[] density(double[] cumulative) {
        return Vectors.of(
                cumulative.length,
                k -> cumulative[k] - (k == 0 || Double.isNaN(cumulative[k - 1]) ? 0 : cumulative[k - 1]));
    }

    /**
     * Solves the Yule–Walker equations by the Durbin–Levinson recursion; NaN from where they turn singular, or the
     * result would pass 1 in size and so be no correlation.
     */
    public static double[] partial(double[] acf) {
        double[] partial = Vectors.of(acf.length, k -> Double.NaN);
        int start = (int) Arrays.stream(acf).takeWhile(Double::isNaN).count();
        double[] phi = new double[acf.length];
        double innovation = 1;
        for (int m = 0; start + m < acf.length && Math.abs(innovation) > 1e-12; m++) {
            double rest = acf[start + m];
            for (int j = 0; j < m; j++) {
                rest -= phi[j] * acf[start + m - 1 - j];
            }
            double reflection = rest / innovation;
            if (Math.abs(reflection) > 1 + 1e-12) {
                break;
            }
            double[] previous = Arrays.copyOf(phi, m);
            for (int j = 0; j < m; j++) {
                phi[j] -= reflection * previous[m - 1 - j];
            }
            phi[m] = reflection;
            partial[start + m] = reflection;
            innovation *= 1 - reflection * reflection;
        }
        return partial;
    }
}
