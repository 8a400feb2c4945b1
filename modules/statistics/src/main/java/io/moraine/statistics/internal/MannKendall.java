package io.moraine.statistics.internal;

import io.moraine.support.Vectors;

/** The Mann–Kendall statistic of a series, as a z-score with the usual corrections for ties and continuity. */
public final class MannKendall {
    /** Standard scores that differ by less are a tie. */
    private static final double TIE = 1e-9;

    private MannKendall() {}

    /** NaN is left out. A series that never changes gives 0. */
    public static double z(double[] series) {
        double[] x = Double.isNaN(Vectors.sum(series)) ? MissingValues.present(series) : series;
        long s = 0;
        double variance = 0;
        for (int i = 0; i < x.length; i++) {
            int ties = 0;
            for (int j = 0; j < i; j++) {
                int sign = (x[i] - x[j] > TIE ? 1 : 0) - (x[j] - x[i] > TIE ? 1 : 0);
                s += sign;
                ties += 1 - sign * sign;
            }
            // Summed over a group of t, k(k + 2) / 3 gives the familiar t(t − 1)(2t + 5) / 18.
            variance += (i * (i + 2.0) - ties * (ties + 2.0)) / 3;
        }
        return s == 0 ? 0 : (double) (s - Long.signum(s)) / Math.sqrt(variance);
    }
}
